"""The user's values as text, which is all that the engine stores."""

import numbers
import sys
import unicodedata
from collections.abc import Hashable, Iterable, Sequence
from typing import Any


def is_instance(value: object, module: str, class_name: str) -> bool:
    """Imports nothing: if the value is from that library, the user has imported it."""
    return isinstance(value, getattr(sys.modules.get(module), class_name, ()))


def is_hashable(value: Any) -> bool:
    return type(value).__hash__ is not None


def is_missing(value: Any) -> bool:
    """Whether it is None, NaN, or what pandas or NumPy put in an empty cell."""
    if value is None or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return True
    return isinstance(value, numbers.Number) and value != value


def text_of(value: Any) -> str:
    """A missing value is the empty text."""
    if isinstance(value, str) or type(value) is int:
        return str(value)
    if is_missing(value):
        return ""
    if isinstance(value, numbers.Real):
        # pandas turns a column of whole numbers into floats as soon as one is missing.
        return str(value).removesuffix(".0")
    return str(value)


def text_titles(columns: Iterable[tuple[Any, Sequence[Any]]]) -> list[str]:
    """The titles of the columns that hold only strings. A weight is a number however it is held."""
    titles = []
    for title, cells in columns:
        if title != "weight" and all(isinstance(it, str) or is_missing(it) for it in cells):
            titles.append(text_of(title))
    return titles


def normalized(text: str) -> str:
    """The vertex name that the file readers make of a cell with this text."""
    composed = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    return " ".join(composed.splitlines()).strip()


def unique_names(vertices: Sequence[Hashable]) -> list[str]:
    """Each vertex's text. Where several have the same, as 1 and "1" do, later ones are numbered."""
    names = [text_of(vertex) or str(vertex) for vertex in vertices]
    taken = set(names)
    if len(taken) == len(names):
        return names
    last_number: dict[str, int] = {}
    for index, name in enumerate(names):
        number = last_number.get(name, 0) + 1
        if number > 1:
            while f"{name} ({number})" in taken:
                number += 1
            names[index] = f"{name} ({number})"
            taken.add(names[index])
        last_number[name] = number
    return names


def renamed_objects(values: Iterable[Any]) -> dict[Any, str]:
    """A unique name for each object that prints as another does. Numbers and strings get none."""
    objects: dict[Hashable, None] = {}
    for value in values:
        is_plain = isinstance(value, (str, int, float, numbers.Number))
        if not is_plain and is_hashable(value) and not is_missing(value):
            objects[value] = None
    named = zip(objects, unique_names(list(objects)), strict=True)
    return {value: name for value, name in named if name != str(value)}
