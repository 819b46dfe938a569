"""The rule books as data, and checks that answer with refusals. Plain Python: no Django, no clock, no database."""
