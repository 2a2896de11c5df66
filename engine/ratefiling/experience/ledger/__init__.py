"""A table whose rows are to be added up, reduced to cases a column at a time. All of it loads NumPy.

`preparing` takes the steps in this order:

- `columns` reads the cells, as exact `amounts`;
- `rows` places each row in its account and period, and `checks` looks for gaps and repeats;
- `inputs` derives each input, and adds it up by account and year;
- `profiles` finds what is given for each account, `grouping` forms the cases, and `cases` builds them;
- `records` keeps each step for the exhibits.
"""
