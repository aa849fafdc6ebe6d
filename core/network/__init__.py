"""The warehouse tree as something to draw and to edit: layout, branch edits and flows."""
