"""The constants of branch-and-cut. They change its path and its speed, but never an optimum."""

__all__: list[str] = []

# The whole method

QUICK_WORK = 30_000
"""With n variables and m rows, the quick search's nodes are this divided by 20 + n + m.

A small problem gets fewer: at most 10n·min(n, m).
"""
HURRY = 10
"""If most rows have a needlessly large coefficient, the quick search is this many times shorter."""
FEW_VARIABLES = 5
"""With this few variables a round of cuts costs next to nothing, and often ends the run."""
WORTHWHILE_GAIN = 20
"""Cuts slow every node, so they must close this many hundredths of the gap to be kept."""
PRECISION = 10**6
"""Estimates, which only choose among valid moves, are whole multiples of one over this."""

# The tree

MOST_BYTES = 120_000_000
"""When the waiting nodes take about this many bytes, the search goes depth first."""
NODES_PER_DIVE = 60
"""With no incumbent a dive backtracks, and is given up after this many nodes."""
DIVE_LOSS = 30
"""With an incumbent, a dive is given up when it has lost this many hundredths of the gap."""
NEARBY_NODES = 100
"""The search near the incumbent visits this many nodes."""
COLUMNS_PER_ROW = 10
"""A problem with more variables than this for each row is wide."""
AIM = 15
"""The search of a wide problem's core aims this many hundredths of the gap below the bound."""
CORE_NODES = 300
"""It visits this many nodes."""

# The branch

HALVING_DEPTH = 50
"""Beyond this depth, plus two for each variable, a branch halves its variable's range.

Otherwise a dive can walk along a thin region one unit at a time, leaving a sibling at every step.
"""
RELIABLE = 2
"""A pseudocost is trusted after this many branches."""
TRIAL_PIVOTS = 10
"""Strong branching makes this many pivots in a trial."""
PATIENCE = 6
"""Strong branching ends after this many variables in a row that are no better."""

# Propagation

SCANS_PER_ROW = 4
"""Two rows can tighten each other's bounds a unit at a time, so a row gets only so many turns."""
WORTH_TAKING = {False: 4, True: 20}
"""A new bound must take a quarter off a continuous variable's range, a twentieth off an integer's.

A range with an open end is measured from 0.
"""

# The simplex method

STALLED_PIVOTS = 100
"""After this many pivots with no gain, plus two for each variable, Bland's rule takes over."""
ROWS_AT_ONCE = 3
"""Of the violated constraints, so many join the dictionary together."""
SMALL = 2**64
"""A row is not worth dividing by less: that takes longer than the shorter numbers save."""

# Cuts

MOST_ROUNDS = 30
"""The root gets at most this many rounds of cuts."""
CUTS_PER_ROUND = 30
"""A round adds at most this many cuts."""
LEAST_PROGRESS = 20
"""From the third on, a round must add this many thousandths to the gain."""
LEAST_CLOSED = 2
"""On average, a round must close this many hundredths of the gap."""
MOST_TERMS = 20
"""A tight cut fills in the tableau, so one from the tableau may have only this many terms."""
MOST_ROWS_IN_A_SUM = 5
"""A rounding cut comes from a sum of at most this many rows."""
MOST_DIVISORS = 6
"""This many of a sum's coefficients are tried as its divisor."""
COEFFICIENT_SIZES = (10, 100, 1000)
"""A tight cut's coefficients multiply |D|, so it is scaled to the first size that will do."""
KEPT_DEPTH = 60
"""When a cut is scaled, it must keep this many hundredths of its depth."""

# New variables

CHANGE_DELAY = 4
"""With m rows, a bounded search first runs for min(m, this) times the cost of a change."""
LONG_NUMBER = 128
"""That cost is counted again for every so many bits of the longest coefficient."""
NODES_PER_NEW_NODE = 8
"""New variables make the rows dense and the nodes slow, so they get one node for this many."""
SHARE_OF_A_HALF = 2
"""Each half of a split gets one node for this many that the whole region got."""
SLACK_STEPS = 1000
"""A row's slack is measured in at least this many steps to the unit."""
LEAST_WEIGHT = 1000
"""The widest row has this weight in LLL, so that rounding the others' weights loses little."""
