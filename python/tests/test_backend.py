"""The NetworkX backend gives NetworkX's own answers, or declines."""
import math
import pickle
import random
import warnings
from decimal import Decimal
from fractions import Fraction

import pytest
from helpers import ODD_VERTICES
from test_sources import digraph, node_link

import rootcut


def outcome(nx, function, *arguments, **keywords):
    try:
        return function(*arguments, **keywords)
    except nx.NetworkXException as error:
        return type(error)


def check_alike(nx, function, *arguments, **keywords):
    assert outcome(nx, function, *arguments, backend="rootcut", **keywords) == outcome(nx, function, *arguments, backend="networkx", **keywords)


def random_graphs(kinds, count, capacities=(1,)):
    for seed in range(count):
        print("seed", seed)
        rng, graph = random.Random(seed), kinds[seed % len(kinds)]()
        vertices = rng.sample(ODD_VERTICES + [1, 2, 3], rng.randint(2, 10))
        graph.add_nodes_from(vertices)
        for _ in range(rng.randint(0, len(vertices) ** 2)):
            capacity = rng.choice(capacities)
            graph.add_edge(rng.choice(vertices), rng.choice(vertices), **({} if capacity is None else {"capacity": capacity, "weight": 1}))
        yield rng, graph, *rng.sample(vertices, 2)


@pytest.mark.parametrize("capacities", [(0, 1, 1, 2, 3, -1, None, math.inf), (0, 0, 1), (0.25, 0.5, 1, None), (Decimal("0.1"), Decimal("0.3"))])
def test_cuts_and_their_sides(backend, capacities):
    for _, graph, s, t in random_graphs([backend.DiGraph, backend.Graph], 300, capacities):
        check_alike(backend, backend.minimum_cut, graph, s, t)
        check_alike(backend, backend.minimum_cut_value, graph, s, t)
        check_alike(backend, backend.minimum_cut_value, flowG=graph, _s=s, _t=t, capacity="weight")


def test_floats_with_all_their_digits(backend):
    for rng, graph, s, t in random_graphs([backend.DiGraph], 60):
        backend.set_edge_attributes(graph, {edge: rng.random() ** 9 for edge in graph.edges}, "capacity")
        value, (source, sink) = backend.minimum_cut(graph, s, t, backend="rootcut")
        assert value == pytest.approx(backend.minimum_cut_value(graph, s, t), rel=1e-9, abs=1e-15) and s in source and t in sink
        assert value == pytest.approx(sum(c for tail, head, c in graph.edges(data="capacity") if tail in source and head in sink))


def test_connectivity_of_a_pair(backend):
    for rng, graph, s, t in random_graphs([backend.DiGraph, backend.Graph, backend.MultiDiGraph, backend.MultiGraph], 400):
        check_alike(backend, backend.node_connectivity, graph, s, t)
        check_alike(backend, backend.edge_connectivity, graph, s, t, cutoff=rng.choice([None, None, 0, 1, 2]))


def test_global_connectivity(backend):
    for rng, graph, _, _ in random_graphs([backend.DiGraph, backend.Graph, backend.MultiDiGraph], 450):
        if not graph.is_directed():
            graph.remove_edges_from(list(backend.selfloop_edges(graph)))
            check_alike(backend, backend.node_connectivity, graph)
        check_alike(backend, backend.edge_connectivity, graph, cutoff=rng.choice([None, None, 0, 2]))
    assert backend.node_connectivity(backend.complete_graph(5), backend="rootcut") == 4


def test_a_missing_capacity_is_infinite(backend):
    graph = digraph(backend, node_link("missing-capacity.json")[1])
    assert backend.minimum_cut(graph, "s", "t", backend="rootcut") == (11, ({"s", "a"}, {"b", "t"}))
    with pytest.raises(backend.NetworkXUnbounded):
        backend.minimum_cut(graph, "s", "a", backend="rootcut")


def test_mistakes_raise_what_networkx_raises(backend):
    graph = backend.path_graph(3)
    for function, *ends in [(backend.minimum_cut, 0, 9), (backend.minimum_cut, 0, 0), (backend.edge_connectivity, 0), (backend.node_connectivity, 9, 0)]:
        assert outcome(backend, function, graph, *ends, backend="rootcut") is backend.NetworkXError
        check_alike(backend, function, graph, *ends)


def test_declined_calls_fall_back(backend):
    def with_capacities(*capacities):
        return digraph(backend, [(tail, head, {"capacity": c}) for (tail, head), c in zip([(0, 1), (0, 2), (2, 1)], capacities)])

    nx, path = backend, backend.path_graph(3)
    for function, arguments, keywords in [
        (nx.minimum_cut, (with_capacities(1), 0, 1), {"flow_func": nx.flow.edmonds_karp}),
        (nx.minimum_cut, (with_capacities(1), 0, 1), {"cutoff": 1}),
        (nx.minimum_cut, (with_capacities(Fraction(1, 3)), 0, 1), {}),
        (nx.minimum_cut, (with_capacities(10**500), 0, 1), {}),
        (nx.minimum_cut, (with_capacities(10**30 + 1, 10**30 + 7, 10**30 + 3), 0, 1), {}),
        (nx.minimum_cut, (nx.MultiDiGraph([(0, 1)]), 0, 1), {}),
        (nx.edge_connectivity, (nx.MultiGraph([(0, 1), (0, 1)]),), {}),
        (nx.edge_connectivity, (path, 0, 2), {"cutoff": 0.5}),
        (nx.edge_connectivity, (nx.empty_graph(1),), {}),
        (nx.node_connectivity, (nx.Graph([(0, 0), (1, 1), (0, 1)]),), {}),
        (nx.node_connectivity, (nx.DiGraph([(0, 1)]),), {}),
        (nx.node_connectivity, (path, 1, 1), {}),
    ]:
        with pytest.raises(NotImplementedError):
            function(*arguments, backend="rootcut", **keywords)
        want = outcome(nx, function, *arguments, **keywords)
        with nx.config(backend_priority=["rootcut"]):
            assert outcome(nx, function, *arguments, **keywords) == want


def test_priority_reaches_the_backend(backend, monkeypatch):
    monkeypatch.setattr("rootcut._backend.edge_cut", lambda *_, **__: rootcut.edge_cut([(0, 1, 42)], root=0))
    with backend.config(backend_priority=["rootcut"]):
        assert backend.edge_connectivity(backend.path_graph(3)) == 42


def test_no_stale_copy_is_kept(backend):
    graph = digraph(backend, [(0, 1, {"capacity": 1})])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for capacity in 2, 3:
            graph[0][1]["capacity"] = capacity
            assert backend.minimum_cut_value(graph, 0, 1, backend="rootcut") == capacity
    assert list(pickle.loads(pickle.dumps(graph)).edges) == [(0, 1)]
