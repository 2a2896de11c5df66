"""Submitted figures compared with their lines, and the likely cause of each discrepancy."""
