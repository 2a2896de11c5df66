"""A memorandum verified against its attachments."""
