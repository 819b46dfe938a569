"""What the state demands: the orders that each holder must have signed, and the alarms that stand.

Both are read off a `Situation`. After every command, `dispatch.services.review` makes the orders and alarms agree.
"""
