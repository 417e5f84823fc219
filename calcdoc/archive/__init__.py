"""What is kept of a calculation: the result, the record and the files."""
