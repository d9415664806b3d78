"""The exceptions and warnings that Python lacks, and the wording of the library's messages."""
import re
import sys
import warnings
from typing import Any


class UndecidedError(ArithmeticError):
    """The weights had to be rounded, and the question falls in the gap of 1e-9 that this leaves."""


class InvalidProofError(ValueError):
    """A proof does not hold for the graph, or does not show the claim."""


class TimeLimitError(TimeoutError):
    """A query reached its timeout. `best` is what it had found by then, or None."""

    best: Any = None


class InputWarning(UserWarning):
    """A guess about the input could change the answer. The message says how to settle it."""


_WHOLE_FLAGS = {
    "--unweighted": "weight=None", "--directed": "directed=True", "--undirected": "directed=False",
    "--columns FROM,TO,WEIGHT": "columns=(FROM, TO, WEIGHT)", "--columns FROM,TO": "columns=(FROM, TO)",
}
_VALUED_FLAGS = "columns|decimal|encoding|format|max-expansion|min-weight|missing-weight|sheet|vertex-weight|weight"


def in_keywords(message: str) -> str:
    """Rewrites the command's flags in a reader's message as the keywords of Graph."""
    def keyword(flag: re.Match[str]) -> str:
        name, quoted, word = flag.groups()
        if name is None:
            return _WHOLE_FLAGS.get(flag[0], flag[0])
        return name.replace("-", "_") + "=" + (quoted or (f'"{word}"' if word else ""))

    quoted = r'"(?:[^"\\]|\\.)*"'
    # A word is a value only where the flag takes one of a few, and the sentence has no such word.
    word = r"(?<=--format )(?!takes)\w+|(?<=--decimal )(?:point|comma)"
    return re.sub(rf"{quoted}|{'|'.join(_WHOLE_FLAGS)}|--({_VALUED_FLAGS})\b(?: ({quoted})| ({word}))?", keyword, message)


def warn(message: str) -> None:
    """Issues an InputWarning at the caller's own line."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)
