"""Tables and constraints, one module a subject.

Stations are named by code and runs by number and date, as the rules name them. A record therefore keeps its meaning
whatever is edited later.
"""

from dispatch.discovery import modules

modules(__name__)
