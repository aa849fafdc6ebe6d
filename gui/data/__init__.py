"""The tables in which a project is typed, and the Data tab that holds them."""
