"""From a line's past sales to its demand."""
