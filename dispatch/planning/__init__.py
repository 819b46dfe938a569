"""Networks, runs, meets, conflicts, the forecast and the solver. Plain Python."""
