"""The window. It shows and edits; core computes."""
