"""A search of every order of events on small layouts, against the real commands. See docs/search.md."""
