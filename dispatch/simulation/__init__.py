"""Simulated staff, who act through the same commands as people: for the demo, for training and as proof."""
