"""What the screens show: which actions a person may take now, and why not."""
