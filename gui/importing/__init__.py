"""Tables in and out of the window."""
