"""Turning the outputs of a job into results."""
import itertools
from collections.abc import Iterator
from typing import Any, TypeVar

from ._library import Job
from ._numbers import Kinds, Number, decoder
from ._results import Arc, ArcFlow, Cut, Flow, Packing, Path, Spot, Tie, Ties, Tree
from ._vertices import Vertex, Vertices

T = TypeVar("T")


class Answer:
    """The outputs of a finished job, in the caller's vertices and kind of number."""

    def __init__(self, job: Job, vertices: Vertices, undirected: bool, kinds: Kinds) -> None:
        self.job, self._vertices, self._undirected, self._decode = job, vertices, undirected, decoder(kinds)

    def numbers(self, name: str) -> list[Number]:
        return list(map(self._decode, self.job.texts(name)))

    def number(self, name: str) -> Number:
        return self._decode(self.job.text(name))

    def flag(self, name: str) -> bool:
        return bool(self.job.whole(name))

    def vertices(self, name: str) -> list[Vertex]:
        return self._vertices.at(self.job.wholes(name))

    def arcs(self) -> list[Arc]:
        return list(map(Arc, self.vertices("tails"), self.vertices("heads"), self.numbers("weights")))

    def _deferred_arcs(self) -> Any:
        """Returns a function that does the same as `arcs`, from copies, since the job will have been freed."""
        tails, heads, weights = self.job.packed("tails"), self.job.packed("heads"), self.job.data("weights")
        at, decode = self._vertices.at, self._decode
        return lambda: list(map(Arc, at(tails.tolist()), at(heads.tolist()), map(decode, weights.decode().split("\0"))))

    def indices(self, name: str = "arcs") -> list[int]:
        indices = self.job.wholes(name)
        return [i // 2 for i in indices] if self._undirected else indices

    def parts(self, name: str, items: list[T]) -> list[list[T]]:
        return [items[start:end] for start, end in itertools.pairwise(self.job.wholes(name + "_starts"))]

    def vertex_parts(self, name: str) -> list[list[Vertex]]:
        return self.parts(name, self.vertices(name))

    def arc_parts(self) -> Iterator[tuple[list[Arc], list[int]]]:
        return zip(self.parts("arcs", self.arcs()), self.parts("arcs", self.indices()))

    def cut(self) -> Cut:
        try:
            proof = self.job.data("proof")
        except KeyError:
            proof = None
        return Cut(
            value=self.number("value"), arcs=self._deferred_arcs(), arc_indices=self.indices(), vertices=self.vertices("vertices"),
            source_side=self.vertices("source_side"), sink_side=self.vertices("sink_side"),
            lower_bound=self.number("lower_bound"), exact=self.flag("exact"), failure_probability=self.job.real("failure_probability"),
            holds=self.flag("holds") if self.job.has("holds") else None, leaves_one_vertex=self.flag("leaves_one_vertex"),
            reason=self.job.text("reason"), infinite_path=self.vertices("infinite_path"), algorithm=self.job.text("algorithm"), proof=proof,
        )

    def ties(self) -> Ties:
        cuts = [Tie(arcs=arcs, arc_indices=indices, vertices=vertices) for (arcs, indices), vertices in zip(self.arc_parts(), self.vertex_parts("vertices"))]
        return Ties(value=self.number("value"), cuts=cuts, complete=self.flag("complete"))

    def spots(self) -> list[Spot]:
        lists = zip(self.numbers("values"), self.arc_parts(), self.vertex_parts("vertices"), self.vertex_parts("cut_off"), self.job.wholes("exact"))
        return [
            Spot(value=value, arcs=arcs, arc_indices=indices, vertices=vertices, cut_off=cut_off, exact=bool(exact))
            for value, (arcs, indices), vertices, cut_off, exact in lists
        ]

    def flow(self) -> Flow:
        paths = None
        if self.job.has("path_arcs"):
            lists = zip(self.numbers("path_flows"), self.vertex_parts("path_vertices"), self.parts("path_arcs", self.indices("path_arcs")))
            paths = [Path(flow=flow, vertices=vertices, arc_indices=indices) for flow, vertices, indices in lists]
        return Flow(
            value=self.number("value"), arcs=list(itertools.starmap(ArcFlow, self.arcs())), arc_indices=self.indices(),
            paths=paths, exact=self.flag("exact"), infinite_path=self.vertices("infinite_path"),
        )

    def packing(self) -> Packing:
        trees = [Tree(weight=weight, arcs=arcs, arc_indices=indices) for weight, (arcs, indices) in zip(self.numbers("tree_weights"), self.arc_parts())]
        return Packing(value=self.number("value"), trees=trees, exact=self.flag("exact"))
