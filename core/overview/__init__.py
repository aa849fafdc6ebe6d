"""What to do today, gathered from all the models."""
