"""The project: its schema, rules, edits, file, and the array view for solvers."""
