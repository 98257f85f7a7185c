"""Between the engine's plain values, named in camel case, and Python's options and results."""

import dataclasses
import functools
import operator
import re
import types
import typing
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Literal, TypeAlias, TypeVar

from ._fields import SORTS, Vertex
from .errors import OptionError

T = TypeVar("T")


class Vertices:
    """The user's objects, beside the names that the engine knows them by."""

    def __init__(self, names: Sequence[str], objects: Sequence[Hashable]) -> None:
        self.names = names
        self.objects = tuple(objects)

    @functools.cached_property
    def _object_of(self) -> dict[str, Hashable]:
        return dict(zip(self.names, self.objects, strict=True))

    @functools.cached_property
    def _name_of(self) -> dict[Hashable, str]:
        return dict(zip(self.objects, self.names, strict=True))

    def find(self, key: str | int) -> Hashable:
        """The engine gives a vertex by its name or by its number."""
        return self._object_of[key] if isinstance(key, str) else self.objects[key]

    def name(self, vertex: Hashable) -> str:
        return self._name_of.get(vertex, str(vertex))


@dataclasses.dataclass(frozen=True, kw_only=True)
class ByVertex:
    """A result whose lists have an entry for each vertex."""

    names: list[Vertex] = dataclasses.field(repr=False)
    """The vertices, as in `Network.vertices`."""


def camel(name: str) -> str:
    return re.sub("_(.?)", lambda found: found[1].upper(), name)


def snake(name: str) -> str:
    return re.sub("[A-Z]", lambda found: f"_{found[0].lower()}", name)


def whole_number(name: str, value: Any, least: int = 0, most: int = 2**32 - 1) -> int:
    """Checks a number here, since the engine's message would not name the argument."""
    if hasattr(value, "__index__") and not isinstance(value, bool) and least <= value <= most:
        return operator.index(value)
    raise OptionError(f"{name} must be a whole number from {least} to {most}, not {value!r}")


def encode_options(**given: Any) -> dict[str, Any]:
    """The options that are not None, checked, and named as the engine names them."""
    return {camel(name): _encode(name, value) for name, value in given.items() if value is not None}


def _encode(name: str, value: Any) -> Any:
    if type(value).__module__ == "numpy":
        value = value.tolist()
    sort = SORTS.get(name)
    if sort == "int":
        return whole_number(name, value)
    if sort == "bool" and not isinstance(value, bool):
        raise OptionError(f"{name} must be True or False, not {value!r}")
    if sort == "str" and not isinstance(value, str):
        raise OptionError(f"{name} must be a string, not {value!r:.60}")
    if sort == "choice" and isinstance(value, str):
        return camel(value)
    return value


def decode(annotation: type[T], value: Any, vertices: Vertices | None = None) -> T:
    """Makes the engine's value one of this type, with the user's own objects as its vertices."""
    return typing.cast(T, _decoder(typing.cast(Hashable, annotation))(value, vertices))


Decoder: TypeAlias = Callable[[Any, Any], Any]


@functools.cache
def _decoder(annotation: Any) -> Decoder:
    """Reading annotations is slow and results are long, so each type is looked at only once."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if annotation == Vertex:
        return lambda key, vertices: vertices.find(key)
    if annotation in (int, float):
        # Counts come as decimal strings.
        return lambda number, _: annotation(number)
    if origin in (typing.Union, types.UnionType) and arguments[1:] == (type(None),):
        present = _decoder(arguments[0])
        return lambda value, vertices: None if value is None else present(value, vertices)
    if origin is list and arguments == (int,):
        return lambda numbers, _: list(map(int, numbers))
    if origin is list:
        item = _decoder(arguments[0])
        return lambda items, vertices: [item(each, vertices) for each in items]
    if origin is dict:
        entry = _decoder(arguments[1])
        return lambda entries, vertices: {key: entry(it, vertices) for key, it in entries.items()}
    if origin is Literal:
        return lambda choice, _: snake(choice)
    if origin is tuple:
        first, second = map(_decoder, arguments)
        return lambda pair, vertices: (first(pair[0], vertices), second(pair[1], vertices))
    if isinstance(annotation, type) and dataclasses.is_dataclass(annotation):
        return _dataclass_decoder(annotation)
    return lambda value, _: value


def _dataclass_decoder(cls: type) -> Decoder:
    hints = typing.get_type_hints(cls, include_extras=True)
    fields = [(it.name, camel(it.name), _decoder(hints[it.name])) for it in dataclasses.fields(cls)]
    is_by_vertex = issubclass(cls, ByVertex)

    def decoder(value: dict[str, Any], vertices: Any) -> Any:
        arguments = {}
        for name, key, decode_field in fields:
            if key in value:
                arguments[name] = decode_field(value[key], vertices)
        if is_by_vertex:
            arguments["names"] = list(vertices.objects)
        return cls(**arguments)

    return decoder
