"""Copies of a railway to practise on, with exercises."""
