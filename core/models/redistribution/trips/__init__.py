"""Plans in which a trip has a cost of its own, or takes days. `best` is the way in.

A `timetable` lists the trips, and a `ledger` prices the stock that they leave. On these, `bound`
splits trips and `search` chooses whole ones, with `loading` to fill them. `choice` runs the two,
and `surcharges` stands in where they do not fit.
"""
