"""Weights keep their digits and their type."""
import math
from decimal import Decimal
from fractions import Fraction

import pytest
from helpers import ANSWERS, rows, triples

import rootcut


def total(weights, **keywords):
    return rootcut.edge_cut([(0, 1)] * len(weights), weight=weights, root=0, target=1, **keywords).value


def same(got, want):
    return got == want and type(got) is type(want)


@pytest.mark.parametrize("weights, want", [
    ([1, 2], 3),
    ([True, True], 2),
    ([2**53, 1], 2**53 + 1),
    ([2**63 - 1, 2**63 - 1], 2**64 - 2),
    ([2**64 - 1], 2**64 - 1),
    ([10**300, 1], 10**300 + 1),
    ([10**30], 10**30),
    ([0.1, 0.2], 0.3),
    ([1.0, 2], 3.0),
    ([1e23], 1e23),
    ([1e20, 5e-324], 1e20),
    ([1.7e308, 1.7e308], 34 * 10**307),
    ([2**60 + 1, 0.5], Decimal("1152921504606846977.5")),
    ([Decimal("0.1000000000000000000000000000000001"), 1], Decimal("1.1000000000000000000000000000000001")),
    ([Decimal("2.50"), Decimal("0.5")], Decimal(3)),
    ([Decimal("Infinity")], math.inf),
    (["12", " 0.5"], Decimal("12.5")),
    ([-0.0], 0.0),
])
def test_sums(weights, want):
    assert same(total(weights), want)


def test_infinity_leaves_integers_whole():
    assert same(rootcut.edge_cut([(0, 1, math.inf), (1, 2, 2**53 + 1), (1, 2, 2)], root=0).value, 2**53 + 3)


def test_numpy_types(np):
    for dtype in "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", ">i4", ">u8":
        most = int(np.iinfo(dtype).max)
        weights = np.array([most, 0, most, 0], dtype)[::2]
        assert same(total(weights), 2 * most) and same(total(list(weights)), 2 * most)
    for dtype in "f2", "f4", "f8", ">f8", np.longdouble:
        weights = np.array(["0.1", "0.2"]).astype(dtype)
        assert same(total(weights), 0.3) and same(total(list(weights)), 0.3)
    assert same(total(np.array([True, True])), 2) and same(total([np.True_, np.uint64(2**64 - 1), np.int8(1)]), 2**64 + 1)
    assert same(total(np.array([2**70, 1], object)), 2**70 + 1)
    assert same(total(np.frombuffer(b"x" + np.array([3, 4]).tobytes(), int, offset=1)), 7)
    for bad in np.array([-1], "i1"), np.array([-2**40]), np.array([np.nan], "f4"), np.array([-np.inf]), np.ma.array([1], mask=[True]):
        with pytest.raises(ValueError, match="weight of arc 0"):
            total(bad)
    for bad in np.array([1j]), np.array([1], "m8[ns]"), np.array([1], "M8[ns]"):
        with pytest.raises(TypeError, match="weight of arc 0"):
            total(bad)
    assert total(np.array([np.nan, 1]), missing_weight=5) == total(np.ma.array([9, 1], mask=[True, False]), missing_weight=5) == 6


def check_wide_integers(graph, vertex=int):
    assert same(rootcut.edge_cut(graph, root=vertex(0), target=vertex(3)).value, 9007201402224641)
    assert same(rootcut.edge_cut(graph, root=vertex(0), target=vertex(1)).value, 18446744073709551615)


def test_wide_integers():
    check_wide_integers(rows("wide-integers.csv", int))
    check_wide_integers(ANSWERS / "wide-integers.csv", str)


@pytest.mark.parametrize("ends", ["int32", "int64"])
def test_wide_integers_in_arrays(np, pd, ends):
    tails, heads, weights = zip(*rows("wide-integers.csv", int))
    columns = np.array(tails, ends), np.array(heads, ends), np.array(weights, "uint64")
    check_wide_integers(columns, np.int32)
    check_wide_integers(pd.DataFrame(dict(zip(["from", "to", "weight"], columns))))


@pytest.mark.parametrize("weight, error, cause", [
    (-1, ValueError, "is -1, but weights must be zero or more"),
    (-10**30, ValueError, "zero or more"),
    (math.nan, ValueError, "[Nn]a[Nn]"),
    (Decimal("NaN"), ValueError, "not a number"),
    (10**500, ValueError, "outside 1e-400 to 1e400"),
    (None, ValueError, "is missing"),
    ("wide", ValueError, '"wide", which is not a number'),
    (Fraction(1, 3), TypeError, "Fraction"),
])
def test_bad_weights_name_their_place(weight, error, cause):
    with pytest.raises(error, match=f"weight of arc 1, from 'b' to 'c', .*{cause}"):
        rootcut.Graph([("a", "b", 1), ("b", "c", weight)])
    with pytest.raises(error, match="weight of vertex 'b'"):
        rootcut.Graph([("a", "b")], vertex_weight={"b": weight})


def test_missing_weights():
    with pytest.warns(rootcut.InputWarning, match="1 of the 2 arcs") as caught:
        assert triples(rootcut.Graph([(0, 1), (1, 2, 5)])) == [(0, 1, 1), (1, 2, 5)]
    assert caught[0].filename == __file__
    assert [arc.weight for arc in rootcut.Graph([(0, 1), (0, 1, None), (0, 1, math.nan), (0, 1, 2)], missing_weight=7).arcs()] == [7, 7, 7, 2]
    assert triples(rootcut.Graph([(0, 1)], missing_weight=7)) == [(0, 1, 7)]
    assert triples(rootcut.Graph([(0, 1, -5)], weight=None, missing_weight=7)) == [(0, 1, 1)]


def test_many_weightings():
    graph = rootcut.Graph([(0, 1, 5), (1, 2, 6), (2, 0, 7)], vertex_weight=[1, 9, 1])
    others = [graph.with_weights(weights) for weights in ([3, 2, 1], [0.5, 1e20, 1e20], (Decimal(4), 2, 3))]
    assert [rootcut.edge_cut(g).arcs for g in (*others, graph)] == [[(2, 0, 1)], [(0, 1, 0.5)], [(1, 2, 2)], [(0, 1, 5)]]
    assert [rootcut.vertex_cut(g, root=0).value for g in (others[0], graph.with_weights(vertex_weight={1: 4}))] == [9, 4]
    assert [arc.weight for arc in graph.with_weights([1 / 3, 100.0, 1e-20], rounded=True).arcs()] == [0.333333333333, 100, 0]
    with pytest.raises(ValueError, match="2 weights were given, but the graph has 3 arcs"):
        graph.with_weights([1, 2])
    with pytest.raises(ValueError, match="weight of arc 2 is -1"):
        graph.with_weights([1.0, 2.0, -1.0], rounded=True)
    with pytest.raises(TypeError, match="in order, not in a dict"):
        graph.with_weights({0: 5, 1: 5, 2: 5})
    with pytest.raises(TypeError, match="built already"):
        rootcut.edge_cut(graph, weight=None)


def test_vertex_weights_are_not_matched_by_guess():
    with pytest.raises(TypeError, match="must be a dict"):
        rootcut.Graph([(1, 0), (0, 2)], vertex_weight=[1, 2, 3])
    with pytest.raises(ValueError, match="'1' is not a vertex"):
        rootcut.Graph([(0, 1)], vertex_weight={"1": 2})
    with pytest.raises(ValueError, match="3 vertex weights were given"):
        rootcut.Graph([(0, 1)], vertex_weight=[1, 2, 3])
