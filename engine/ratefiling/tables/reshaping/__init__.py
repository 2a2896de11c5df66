"""Tables with years across or lines down, reshaped into a row for each case and year."""
