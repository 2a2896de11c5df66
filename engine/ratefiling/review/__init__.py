"""Filings, submitted figures and memoranda checked against the worksheet."""
