"""Arrays, sparse matrices and nested lists of numbers, as files for the readers."""

import importlib
import io
import numbers
import sys
from collections.abc import Mapping, Sequence
from typing import Any

from ._files import MemoryFile, write_npy
from ._values import is_instance
from .errors import ReadError


def array_file(source: Any, format: str | None) -> MemoryFile | None:
    """None for anything but an array of numbers."""
    sparse = sys.modules.get("scipy.sparse")
    if sparse and sparse.issparse(source):
        return _sparse_file(source)
    if is_instance(source, "numpy", "ndarray"):
        return _numpy_file(source, format)
    if hasattr(type(source), "__array__") and getattr(source, "ndim", None) == 2:
        # A tensor's cells are objects that are equal only to themselves, so they are no vertices.
        return _numpy_file(importlib.import_module("numpy").asarray(source), format)
    if is_instance(source, "igraph", "Matrix"):
        file = write_npy(source.data)
        file.reading["format"] = "matrix"
        return file
    if format == "matrix" and not isinstance(source, Mapping):
        return write_npy([list(row) for row in source])
    return write_npy(source) if _is_nested_array(source) else None


def is_binary(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether there are only zeros and ones, in more rows than the two that edges could fill."""
    if len(rows) <= 2:
        return False
    return all(_is_number(cell) and cell in (0, 1) for row in rows for cell in row)


def _is_number(cell: Any) -> bool:
    return isinstance(cell, numbers.Real) or is_instance(cell, "numpy", "bool_")


def _is_nested_array(rows: Any) -> bool:
    """Whether nested lists are an array of numbers, and not a list of edges."""
    if not isinstance(rows, list | tuple) or not all(isinstance(it, list | tuple) for it in rows):
        return False
    width = len(rows[0]) if rows else 0
    if width < 3 or (width == 3 and len(rows) != 3):
        return False
    if not all(_is_number(cell) for row in rows for cell in row):
        return False
    if width > 3 or is_binary(rows):
        return True
    # Three rows of three may be weighted edges, unless they look like an adjacency matrix.
    is_symmetric = list(map(tuple, rows)) == list(zip(*rows, strict=False))
    return is_symmetric and rows[1][1] == 0


def _sparse_file(matrix: Any) -> MemoryFile:
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    saved = io.BytesIO()
    sys.modules["scipy.sparse"].save_npz(saved, entries, compressed=False)
    axes = range(matrix.shape[0]), range(matrix.shape[-1])
    return MemoryFile(saved.getvalue(), axes=axes, first_number=0)


def _numpy_file(array: Any, format: str | None) -> MemoryFile | None:
    numpy = sys.modules["numpy"]
    if array.ndim != 2:
        raise ReadError(f"an array needs two dimensions to be a network, not {array.ndim}")
    if array.dtype.kind not in "biuf":
        rows = array.tolist()
        return write_npy(rows) if format == "matrix" or _is_nested_array(rows) else None
    axes = range(array.shape[0]), range(array.shape[1])
    if is_instance(array, "numpy.ma", "MaskedArray"):
        array = _unmasked(array, format)
    saved = io.BytesIO()
    numpy.save(saved, numpy.asarray(array))
    return MemoryFile(saved.getvalue(), axes=axes)


def _unmasked(array: Any, format: str | None) -> Any:
    """An edge with a masked end is left out, and a masked entry of a matrix becomes 0."""
    masked = sys.modules["numpy.ma"]
    height, width = array.shape
    if format is None:
        is_narrow = height != width and (height == 2 or width <= 3)
        is_edge_list = is_narrow and array.filled(0).max(initial=0) > 1
    else:
        is_edge_list = format == "edgelist"
    if is_edge_list and height == 2 and width > 2:
        array = masked.compress_cols(array)
    elif is_edge_list:
        array = masked.compress_rows(array)
    return masked.filled(array, 0)
