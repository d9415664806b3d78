"""The answers. They are plain data in the caller's own vertex objects, and can be pickled.

`arc_indices` gives the position of each arc among the arcs or edges as they were given.
"""
import dataclasses
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ._numbers import Number
from ._vertices import Vertex


class Arc(NamedTuple):
    """An arc. Parallel arcs are listed one by one."""

    tail: Vertex
    head: Vertex
    weight: Number


class ArcFlow(NamedTuple):
    """What one arc carries."""

    tail: Vertex
    head: Vertex
    flow: Number


def _brief(value: object) -> str:
    most = 6
    if isinstance(value, list):
        more = [f"... {len(value) - most} more"] if len(value) > most else []
        return "[" + ", ".join([*map(_brief, value[:most]), *more]) + "]"
    return repr(tuple(value) if isinstance(value, (Arc, ArcFlow)) else value)


@dataclass(frozen=True, repr=False)
class _Result:
    def __repr__(self) -> str:
        """Shortens long lists, and leaves out what is empty or as usual."""
        values = ((f, getattr(self, f.name)) for f in dataclasses.fields(self) if f.repr)
        shown = (f"{f.name}={_brief(value)}" for f, value in values if value != f.default and value != [] and self._tells(f.name))
        return f"{type(self).__name__}({', '.join(shown)})"

    def _tells(self, name: str) -> bool:
        return True


class _Deferred:
    """A field that may be given a function, which is called when the field is first read."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, result: object, owner: type) -> Any:
        if result is None:
            return self
        if callable(value := vars(result)[self._name]):
            value = vars(result)[self._name] = value()
        return value

    def __set__(self, result: object, value: object) -> None:
        vars(result)[self._name] = value


@dataclass(frozen=True, repr=False, kw_only=True)
class Cut(_Result):
    """The answer of edge_cut, vertex_cut or mixed_cut.

    value: the sum of the cut's weights. It is 0 if something is unreachable already,
        and math.inf if no cut is finite, or none was found under at_least.
    arcs, vertices: what is removed.
    source_side, sink_side: all other vertices. The side without the roots has all that the cut makes unreachable.
    lower_bound: no cut is lighter, except with failure_probability.
    exact: the value is the minimum for certain.
    holds: with at_least, whether every cut weighs that much.
    leaves_one_vertex: a global vertex cut removes all but the heaviest vertex, which is the source side.
    reason, infinite_path: why no cut is finite, and a path that cannot be cut.
    proof: with prove=True, the evidence for verify.
    """

    value: Number
    arcs: list[Arc]
    arc_indices: list[int] = field(repr=False)
    vertices: list[Vertex]
    source_side: list[Vertex]
    sink_side: list[Vertex]
    lower_bound: Number
    exact: bool = True
    failure_probability: float = 0.0
    holds: bool | None = None
    leaves_one_vertex: bool = False
    reason: str = ""
    infinite_path: list[Vertex]
    algorithm: str = "sweep"
    proof: bytes | None = field(default=None, repr=False)

    def _tells(self, name: str) -> bool:
        return name != "lower_bound" or not self.exact

    def __getstate__(self) -> dict[str, Any]:
        return {f.name: getattr(self, f.name) for f in dataclasses.fields(self)}


# In a dense graph, making an object for each arc of the cut takes longer than finding it.
setattr(Cut, "arcs", _Deferred("arcs"))


@dataclass(frozen=True, repr=False, kw_only=True)
class Tie(_Result):
    """One of the minimum cuts, without its sides."""

    arcs: list[Arc]
    arc_indices: list[int] = field(repr=False)
    vertices: list[Vertex]


@dataclass(frozen=True, repr=False, kw_only=True)
class Ties(_Result):
    """The answer of all_cuts. `complete` is False if there are more cuts than the limit."""

    value: Number
    cuts: list[Tie]
    complete: bool


@dataclass(frozen=True, repr=False, kw_only=True)
class Spot(_Result):
    """A cut that lists only what it cuts off. If `exact`, its value is the connectivity of one of those vertices."""

    value: Number
    arcs: list[Arc]
    arc_indices: list[int] = field(repr=False)
    vertices: list[Vertex]
    cut_off: list[Vertex]
    exact: bool = field(repr=False)


@dataclass(frozen=True, repr=False, kw_only=True)
class Path(_Result):
    """A part of a flow, from a root to a target."""

    flow: Number
    vertices: list[Vertex]
    arc_indices: list[int] = field(repr=False)


@dataclass(frozen=True, repr=False, kw_only=True)
class Flow(_Result):
    """A maximum flow without cycles.

    arcs: those that carry something.
    paths: they add up to the flow on each arc. With paths=False this is None.
    exact: False only if the weights had to be rounded down, by a factor of at most 1+1e-9 in the value.
    infinite_path: if the value is math.inf, a path that cannot be cut. No arc then carries anything.
    """

    value: Number
    arcs: list[ArcFlow]
    arc_indices: list[int] = field(repr=False)
    paths: list[Path] | None = None
    exact: bool = True
    infinite_path: list[Vertex]


@dataclass(frozen=True, repr=False, kw_only=True)
class Tree(_Result):
    """Arcs by which the roots reach each other vertex in just one way."""

    weight: Number
    arcs: list[Arc]
    arc_indices: list[int] = field(repr=False)


@dataclass(frozen=True, repr=False, kw_only=True)
class Packing(_Result):
    """Spanning trees that fit the weights of the arcs together, the heaviest first. `exact` is as in Flow."""

    value: Number
    trees: list[Tree]
    exact: bool = True


@dataclass(frozen=True, repr=False, kw_only=True)
class Claim(_Result):
    """What a proof shows: that a query has a cut of this value, and none under lower_bound. `kind` is "edge" or "vertex"."""

    kind: str
    value: Number
    lower_bound: Number
    roots: list[Vertex]
    targets: list[Vertex]
    terminals: list[Vertex]
    reverse: bool = False
