"""The keys of a rule file. Each key's docstring is also its description in the JSON Schema."""
