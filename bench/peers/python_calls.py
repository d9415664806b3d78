"""Times one call from Python (Debian: python3-networkx, python3-igraph and python3-scipy).

    python_calls.py PACKAGE_DIR FILE ROUNDS INPUT SOLVER [ROOT TARGET]

FILE holds the tails, the heads and the weights as 64-bit integers. INPUT is what the call starts from: networkx, igraph,
scipy, arrays, or graph for a rootcut.Graph. SOLVER is rootcut, or peer for the input's own package.
Prints the value and the median of the seconds.
"""
import statistics
import sys
import time

import igraph
import networkx
import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import maximum_flow


def make_input(kind, tails, heads, weights):
    if kind in ("arrays", "graph"):
        return tails, heads, weights
    n = max(tails.max(), heads.max()) + 1
    matrix = sparse.csr_matrix((weights, (tails, heads)), shape=(n, n))  # adds up parallel arcs, which NetworkX refuses
    if kind == "networkx":
        return networkx.from_scipy_sparse_array(matrix, create_using=networkx.DiGraph, edge_attribute="capacity")
    if kind == "igraph":
        arcs = matrix.tocoo()
        return igraph.Graph(n, np.c_[arcs.row, arcs.col].tolist(), directed=True, edge_attrs={"capacity": arcs.data.tolist()})
    return matrix.astype(np.int32)


PEERS = {
    "networkx": lambda graph, root, target: networkx.minimum_cut(graph, root, target)[0],
    "igraph": lambda graph, root, target: graph.mincut(root, target, "capacity").value,
    "scipy": lambda graph, root, target: maximum_flow(graph, root, target).flow_value,
}


def main(package_dir, file, rounds, kind, solver, *ends):
    sys.path.insert(0, package_dir)
    import rootcut

    def ours(graph, root=None, target=None):
        return rootcut.edge_cut(graph, root=root, target=target).value

    graph = make_input(kind, *np.fromfile(file, "<i8").reshape(3, -1))
    if kind == "graph":
        graph = rootcut.Graph(graph)
    ours([(0, 1)])  # loads the library
    call, seconds = PEERS[kind] if solver == "peer" else ours, []
    for _ in range(int(rounds)):
        start = time.perf_counter()
        value = call(graph, *map(int, ends))
        seconds.append(time.perf_counter() - start)
    print(round(value), statistics.median(seconds))


main(*sys.argv[1:])
