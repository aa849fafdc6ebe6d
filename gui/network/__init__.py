"""The Network tab, and the drawing of the tree that other tabs and reports share."""
