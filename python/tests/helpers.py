"""Inputs, and an oracle that tries every cut."""
import csv
import itertools
import math
import random
from pathlib import Path

ANSWERS = Path(__file__).parent / "answers"

# No two can be sorted together, several are falsy, and some print alike.
ODD_VERTICES = [0, "0", (), (0, "0"), "", frozenset([1]), -7.5]


def rows(name, vertex=str):
    with open(ANSWERS / name) as file:
        return [(vertex(tail), vertex(head), int(weight)) for tail, head, weight in list(csv.reader(file))[1:]]


def triples(graph):
    return [tuple(arc) for arc in graph.arcs()]


def random_cases(count, weights=(0, 1, 1, 2, 3, 5, math.inf)):
    """Yields a generator of random numbers, vertices and arcs, with loops and parallel arcs."""
    for seed in range(count):
        print("seed", seed)
        rng = random.Random(seed)
        vertices = rng.sample(ODD_VERTICES, rng.randint(3, 6))
        arcs = [(rng.choice(vertices), rng.choice(vertices), rng.choice(weights)) for _ in range(rng.randint(4, 5 * len(vertices)))]
        yield rng, vertices, arcs


def random_query(rng, vertices, forms=("global", "root", "target", "terminals")):
    form = rng.choice(forms)
    if form == "global":
        return {}
    mixed = rng.sample(vertices, len(vertices))
    k = rng.randint(1, 2)
    query = {"roots": mixed[:k], "reverse": rng.random() < 0.5}
    if form != "root":
        query[{"target": "targets", "terminals": "terminals"}[form]] = mixed[k:k + rng.randint(1, 2)]
    return query


def answers_query(source, sink, roots=(), targets=(), terminals=(), reverse=False):
    near, far = (sink, source) if reverse else (source, sink)
    return bool(source and sink and set(roots) <= near and set(targets) <= far and (not terminals or set(terminals) & far))


def every_cut(vertices, arcs, query, vertex_weights=None, arcs_can_go=True):
    """Yields the value, the arcs' indices and the vertices of each cut. A vertex with no weight stays."""
    weights = vertex_weights or {}
    for roles in itertools.product(*("abx" if v in weights else "ab" for v in vertices)):
        source, sink, removed = ({v for v, r in zip(vertices, roles) if r == role} for role in "abx")
        crossing = [i for i, (tail, head, _) in enumerate(arcs) if tail in source and head in sink]
        if answers_query(source, sink, **query) and (arcs_can_go or not crossing):
            yield sum(arcs[i][2] for i in crossing) + sum(weights[v] for v in removed), crossing, removed


def minimum(*arguments, **keywords):
    return min((value for value, _, _ in every_cut(*arguments, **keywords)), default=math.inf)
