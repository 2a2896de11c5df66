"""What only the local page calls. All of it works on files in memory, and none of it is public.

Prepare: `opening` makes a draft of a file, and `drafts` calculates and saves it. `grid`, `pasting` and
`side_tables` give it rows, and `excerpts` calculates a few of them first.
Review: `pairing` sorts files into submissions, and `submissions` checks one.
Both: `importing` describes a table, which is read as the `import_choices` say. `uploads` and `archives`
tell what a file is and holds.
"""
