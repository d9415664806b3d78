"""The queries. Each takes a Graph, or anything that Graph takes, with Graph's keywords as `reading`."""
import os
import pathlib
from collections.abc import Iterable
from typing import Any, Literal

from ._answer import Answer
from ._ask import ask, build, to_inputs
from ._library import TEXT, Array, Job
from ._numbers import Number
from ._results import Claim, Cut, Flow, Packing, Spot, Ties
from ._vertices import Vertex

Several = Iterable[Vertex] | None
Algorithm = Literal["auto", "sweep", "quanrud", "quanrud-sparse"]
Preference = Literal["fewest", "root", "target"]


def edge_cut(
    graph: Any, *, root: Vertex = None, roots: Several = None, target: Vertex = None, targets: Several = None,
    terminals: Several = None, reverse: bool = False, at_least: Number | None = None, prefer: Preference | None = None, prove: bool = False,
    epsilon: float = 0, algorithm: Algorithm = "auto", failure_probability: float = 1e-6,
    seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> Cut:
    """Returns the lightest set of arcs whose loss cuts something off.

    root, or roots: all are on the source side. Without any, the cut is global.
    target, or targets: all are on the sink side.
    terminals: at least one is on the sink side.
    reverse: cut paths to the roots, which are then on the sink side.
    at_least: ask only whether every cut weighs this much. The answer is in `holds`, and the cut need not be minimal.
    prefer: of the minimum cuts, one with the "fewest" elements, or the one nearest the "root" or the "target".
    prove: put the evidence for `verify` in `proof`.
    epsilon: from 0 to 1; accept a cut of up to 1+epsilon times the minimum.
    algorithm: "quanrud" and "quanrud-sparse" need an epsilon.
    failure_probability: the chance that an algorithm which samples misses that factor.
    seed: the same graph, keywords and seed give the same cut, on any number of threads.
    threads: the most cores to use; by default all.
    timeout: raise TimeLimitError after solving for this many seconds.
    reading: the keywords of Graph, such as weight.
    """
    return ask("edge_cut", Answer.cut, **locals())


def vertex_cut(
    graph: Any, *, root: Vertex = None, roots: Several = None, target: Vertex = None, targets: Several = None,
    terminals: Several = None, reverse: bool = False, at_least: Number | None = None, prefer: Preference | None = None, prove: bool = False,
    epsilon: float = 0, algorithm: Algorithm = "auto", failure_probability: float = 1e-6,
    seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> Cut:
    """Is like edge_cut, but removes vertices, which weigh 1 unless there is a vertex_weight.

    Arc weights play no part, and roots and targets are never removed.
    """
    return ask("vertex_cut", Answer.cut, **locals())


def mixed_cut(
    graph: Any, *, root: Vertex = None, roots: Several = None, target: Vertex = None, targets: Several = None,
    terminals: Several = None, reverse: bool = False, at_least: Number | None = None,
    epsilon: float = 0, algorithm: Algorithm = "auto", failure_probability: float = 1e-6,
    seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> Cut:
    """Is like edge_cut, but removes vertices and arcs together, and needs a root.

    A vertex that was given no weight cannot be removed, nor can roots and targets.
    """
    return ask("mixed_cut", Answer.cut, **locals())


def all_cuts(
    graph: Any, *, root: Vertex = None, roots: Several = None, target: Vertex = None, targets: Several = None,
    terminals: Several = None, reverse: bool = False, vertex: bool = False, limit: int = 100,
    seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> Ties:
    """Lists the minimum edge cuts, or with `vertex` the minimum vertex cuts, up to `limit`.

    Cuts with the same elements of positive weight are one cut. The other keywords are as in edge_cut.
    """
    return ask("all_cuts", Answer.ties, **locals())


def weak_spots(
    graph: Any, *, root: Vertex = None, roots: Several = None, terminals: Several = None, reverse: bool = False,
    vertex: bool = False, below: Number | None = None, top: int | None = None, min_size: int = 0,
    seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> list[Spot]:
    """Lists the cuts that limit the connectivity from the roots, lightest first.

    Each vertex, or each terminal, is cut off by a spot whose value is its connectivity. The list keeps those
    that are lighter than `below` and cut off `min_size` vertices or more, and of these the first `top`.
    """
    return ask("weak_spots", Answer.spots, **locals())


def separate(
    graph: Any, *, below: Number, root: Vertex = None, roots: Several = None, terminals: Several = None, reverse: bool = False,
    limit: int | None = None, seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> list[Spot]:
    """Returns many different edge cuts from the roots that are lighter than `below`, and none only if there is none.

    It serves a cutting-plane loop. With terminals, each cut cuts off one of them.
    """
    return ask("separate", Answer.spots, **locals())


def max_flow(
    graph: Any, *, root: Vertex = None, roots: Several = None, target: Vertex = None, targets: Several = None,
    reverse: bool = False, vertex: bool = False, mixed: bool = False, paths: bool = True,
    threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> Flow:
    """Returns a maximum flow from the roots to the targets.

    `vertex` limits it by the vertices' weights in place of the arcs', and `mixed` by both.
    The paths together may be far longer than the graph, and paths=False leaves them out.
    """
    return ask("max_flow", Answer.flow, **locals())


def pack_trees(
    graph: Any, *, root: Vertex = None, roots: Several = None, reverse: bool = False,
    seed: int = 1, threads: int | None = None, timeout: float | None = None, **reading: Any,
) -> Packing:
    """Packs as much weight in spanning trees out of the roots as the arcs can carry, which is the minimum cut."""
    return ask("pack_trees", Answer.packing, **locals())


def verify(
    graph: Any, proof: bytes | str | os.PathLike[str], *, claim: Literal["edge", "vertex"] | None = None,
    root: Vertex = None, roots: Several = None, target: Vertex = None, targets: Several = None,
    terminals: Several = None, reverse: bool = False, at_least: Number | None = None, **reading: Any,
) -> Claim:
    """Checks a proof, given as bytes or by its path, and returns what it shows. Raises InvalidProofError if it does not hold.

    A proof chooses its own query. With `claim`, it must be for that kind of cut and for the query of the
    keywords, in which no root means a global cut, and must show that no cut is under `at_least`.
    """
    if not isinstance(proof, (bytes, str, os.PathLike)):
        raise TypeError(f"proof must be a path, or the bytes that prove=True gives, not a {type(proof).__name__}")
    data = (proof if isinstance(proof, bytes) else pathlib.Path(proof).read_bytes()) + b"\0"
    built = build(graph, reading)
    query = dict(claim=claim, root=root, roots=roots, target=target, targets=targets, terminals=terminals, reverse=reverse, at_least=at_least)
    with Job("verify", built.named, to_inputs(built, query) | {"proof": Array(TEXT, data, len(data))}) as job:
        job.run()
        vertex = bool(job.whole("vertex"))
        shown = built.answer(job, vertex)
        return Claim(
            kind="vertex" if vertex else "edge", value=shown.number("value"), lower_bound=shown.number("lower_bound"),
            roots=shown.vertices("roots"), targets=shown.vertices("targets"), terminals=shown.vertices("terminals"), reverse=shown.flag("reverse"),
        )
