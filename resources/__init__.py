"""Examples, icons and translations."""
