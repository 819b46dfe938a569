"""The commands, one module a subject. Each takes a `Command` and keyword arguments, and is run by `execute`."""
