"""Minimum edge cut of a DIMACS digraph by igraph (Debian: python3-igraph).

    igraph_mincut.py FILE

Prints the value and the seconds spent solving.
"""
import sys
import time

import igraph

with open(sys.argv[1]) as lines:
    arcs = [tuple(map(int, line.split()[1:])) for line in lines if line.startswith("a ")]
graph = igraph.Graph([(tail - 1, head - 1) for tail, head, _ in arcs], directed=True)
weights = [weight for _, _, weight in arcs]
start = time.perf_counter()
value = graph.mincut_value(capacity=weights)
print(round(value), time.perf_counter() - start)
