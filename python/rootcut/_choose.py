"""Asking the library which columns or attributes hold the ends and the weights."""
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from ._errors import in_keywords, warn
from ._foreign import is_a
from ._library import Input, Job, text_array
from ._numbers import is_missing, number_text

SAMPLE_ROWS = 1000  # as many as the layout of a file is judged from


def find_name(wanted: object, names: Sequence[Hashable], noun: str) -> int:
    """Returns the position of a name, which as in the command may differ in letter case."""
    found = [i for i, name in enumerate(names) if name == wanted]
    if not found and isinstance(wanted, str):
        found = [i for i, name in enumerate(names) if isinstance(name, str) and name.casefold() == wanted.casefold()]
    if len(found) != 1:
        raise ValueError(f"no one {noun} is {wanted!r}; there are {', '.join(map(repr, names)) or 'none'}")
    return found[0]


def label(names: Sequence[Hashable], i: int) -> str:
    """Returns the name of a column as it would be in a file."""
    name = str(names[i])
    # A header of only numbers would be taken for an arc.
    usable = names[i] is not None and name.isprintable() and name.strip() and any(isinstance(other, str) for other in names)
    return name if usable else f"column {i + 1}"


def _cell(value: Any) -> str:
    """Returns a value as it would be in a file, as far as the rules can tell the difference."""
    if is_missing(value):
        return ""
    if isinstance(value, bool) or is_a(value, "numpy", "bool_"):
        return str(value).lower()
    number = number_text(value)
    # A negative weight gets a better message later, which names its arc.
    return (number[0].lstrip("-") if number and number[0].isprintable() else "") or "text"


def choose(names: Sequence[Hashable], columns: Sequence[Sequence[Any]], inputs: Mapping[str, Input]) -> tuple[list[int], int | None]:
    """Returns the positions of the ends, for a table, and that of the weight."""
    labels = text_array("" if name is None else label(names, i) for i, name in enumerate(names))
    cells = text_array(_cell(value) for row in zip(*columns) for value in row)
    with Job("_choose", None, {"names": labels, "cells": cells, **inputs}) as job:
        try:
            job.run()
        except ValueError as error:
            raise ValueError(in_keywords(str(error))) from None
        for warning in job.texts("warnings"):
            warn(in_keywords(warning))
        weight = job.whole("weight")
        return job.wholes("ends") if job.has("ends") else [], weight if weight >= 0 else None


def choose_attribute(attributes: Mapping[Hashable, list[Any]], fills: bool) -> Hashable:
    """Returns the name of the weight among whole columns of attributes, or None if there is none."""
    samples = []
    for values in attributes.values():
        # The rules ask whether every arc has the attribute, and what its first values are.
        given = [value for value in values if not is_missing(value)]
        rows = min(len(values), SAMPLE_ROWS)
        given = given[:rows if len(given) == len(values) else rows - 1]
        samples.append(given + [None] * (rows - len(given)))
    names = list(attributes)
    chosen = choose(names, samples, {"fills": fills})[1] if names else None
    return None if chosen is None else names[chosen]
