"""The self-contained application and its packages. Runs in the build environment."""
