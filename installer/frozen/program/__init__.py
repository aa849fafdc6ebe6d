"""Code that runs inside the frozen program."""
