"""Reports on paper, in the preview and in files."""
