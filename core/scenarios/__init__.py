"""What-ifs: changes applied to a project, and what they do to each model's result."""
