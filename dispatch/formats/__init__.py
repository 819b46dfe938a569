"""File in, railway document out, and back. Plain Python."""
