"""Terminal text, HTML, PDF, Word and charts. Knows nothing of any one document."""
