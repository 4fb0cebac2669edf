"""Calling a function that may fail: errors, warnings, limits and Ctrl-C."""

import os
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from ctypes import CFUNCTYPE, byref, c_int32, c_uint64, c_void_p
from itertools import chain, repeat
from operator import index
from types import FrameType

from . import _library as c
from ._errors import BasePointsWarning, InvalidArgumentError, error_of

__all__ = ["limited", "limits", "set_limit"]

# The limits that were changed for the process, and within `limited`. Each is replaced, never edited.
_shared: dict[str, int] = {}
_scoped: ContextVar[dict[str, int] | None] = ContextVar("basepoints.limited", default=None)


def _watch(caught: list[BaseException]) -> Iterator[int]:
    """The progress callback, in which Python runs its signal handlers.

    They run as soon as Python code does, which in a function is before its `try`; and ctypes drops
    an exception that leaves a callback. A generator resumes inside its `try`.
    """
    try:
        yield 0
        while True:
            yield 0
    except GeneratorExit:
        raise
    except BaseException as exception:  # noqa: BLE001
        caught.append(exception)


class _Context:
    """A bp_context with the limits that are in force."""

    def __init__(self) -> None:
        self.caught: list[BaseException] = []
        self.callback = None
        # Only the main thread gets signals, and another must not call Python while that is exiting.
        if threading.get_ident() == threading.main_thread().ident:
            watch = _watch(self.caught)
            next(watch)
            self.callback = CFUNCTYPE(c_int32)(chain(watch, repeat(1)).__next__)
        self.renew()

    def renew(self) -> None:
        self.pointer = c.bp_context(c.context_new())
        self.shared, self.scoped = _shared, _scoped.get()
        for name, value in {**self.shared, **(self.scoped or {})}.items():
            c.context_set_limit(self.pointer, name.encode(), value)
        c.context_set_progress(self.pointer, self.callback, None)


class _Idle(threading.local):
    """A context is taken out while it is used, since a signal handler may call the library too."""

    def __init__(self) -> None:
        self.contexts: list[_Context] = []


_idle = _Idle()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: _idle.contexts.clear())


def run(function: c.Function, *arguments: object) -> None:
    """Calls a function that takes a context first and returns a status."""
    contexts = _idle.contexts
    context = contexts.pop() if contexts else _Context()
    if context.shared is not _shared or context.scoped is not _scoped.get():
        context.renew()
    status = function(context.pointer, *arguments)
    if context.caught:
        raise context.caught.pop()
    notes = c.context_take_warnings(context.pointer)
    message = c.context_error(context.pointer) if status else b""
    contexts.append(context)
    if status:
        raise error_of(c.status_name(status).decode(), message.decode())
    if notes:
        _warn(notes.decode())


def _warn(sentences: str) -> None:
    """Warns in the name of the first caller outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").startswith(f"{__package__}."):
        frame, level = frame.f_back, level + 1
    for sentence in sentences.split("\n"):
        warnings.warn(sentence, BasePointsWarning, stacklevel=level)


def made(owner: type[c_void_p], function: c.Function, *arguments: object) -> c_void_p:
    """The handle that a function stores through its last argument."""
    pointer = owner()
    run(function, *arguments, byref(pointer))
    return pointer


def text(function: c.Function, *arguments: object) -> str:
    """The text that a function stores through its last argument."""
    data: bytes = c.text_data(made(c.bp_text, function, *arguments))
    return data.decode()


def limits() -> dict[str, int]:
    """The limits in force, by name.

    >>> bp.limits()["points"]
    4000000
    """
    found, value = {}, c_uint64()
    for name in text(c.context_limit_names).split():
        run(c.context_limit, name.encode(), byref(value))
        found[name] = value.value
    return found


def _checked(changes: dict[str, int]) -> dict[str, int]:
    trial = c.bp_context(c.context_new())
    changes = {name.replace("_", "-"): index(value) for name, value in changes.items()}
    for name, value in changes.items():
        if not 0 <= value < 2**64:
            raise InvalidArgumentError(f"the limit `{name}` must be between 0 and 2^64 - 1")
        if c.context_set_limit(trial, c.encoded(name), value):
            raise InvalidArgumentError(c.context_error(trial).decode())
    return changes


def set_limit(name: str, value: int) -> None:
    """Changes a limit for every thread of this process.

    >>> bp.set_limit("deadline-ms", 60_000)
    >>> bp.limits()["deadline-ms"]
    60000
    >>> bp.set_limit("deadline-ms", 0)
    """
    changes = _checked({name: value})
    global _shared
    _shared = {**_shared, **changes}


@contextmanager
def limited(**changes: int) -> Iterator[None]:
    """Changes limits within a `with` block, for this thread or task alone. Write `_` for `-`.

    >>> with bp.limited(points=10, deadline_ms=500):
    ...     bp.base_points("x^20, y")
    Traceback (most recent call last):
    basepoints.LimitError: the limit `points` is 10 and this needs ...
    """
    token = _scoped.set({**(_scoped.get() or {}), **_checked(changes)})
    try:
        yield
    finally:
        _scoped.reset(token)


def room_for(*texts: str) -> AbstractContextManager[None]:
    """For reading a pickle: an object within the other limits may have a longer text than is allowed."""
    return limited(text_size=max(limits()["text-size"], sum(len(part.encode()) + 2 for part in texts)))
