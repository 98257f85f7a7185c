"""The exceptions, which carry the engine's messages, and the warnings."""

from typing import ClassVar


class CoremotifError(ValueError):
    """Every error of the engine. `code` is the one that the JavaScript package gives."""

    code: ClassVar[str]


class ReadError(CoremotifError):
    """The file or the data is no network. `line` says where, if one line is to blame."""

    code = "read"
    line: int | None = None


class MotifError(CoremotifError):
    """The motif is unreadable, or asks for arrows or types that the network lacks."""

    code = "motif"


class OptionError(CoremotifError):
    """Another argument is out of range, or the network was closed."""

    code = "option"


class RewireError(CoremotifError):
    """The null model allows no other network."""

    code = "rewire"


class LimitError(CoremotifError):
    """The answer would pass one of the stated limits."""

    code = "limit"


class DoubtWarning(UserWarning):
    """The input could be read in more than one way. The message says which was taken."""


class RepeatWarning(UserWarning):
    """The same random network was asked for again, where a new one was probably meant."""


def _from_engine(code: str, message: str, line: int | None) -> CoremotifError:
    """The native module calls this to make its exceptions."""
    class_of = {cls.code: cls for cls in CoremotifError.__subclasses__()}
    error = class_of.get(code, OptionError)(message)
    if isinstance(error, ReadError):
        error.line = line
    return error
