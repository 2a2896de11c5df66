"""CSV files and workbooks, each read into a grid of cells."""
