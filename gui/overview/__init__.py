"""The first tab: how to start, or what to do today."""
