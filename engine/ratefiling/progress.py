"""The steps of a long run. Any layer records its own, and whoever waits for the run may show them."""

from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(slots=True, eq=False)
class Step:
    """`total` is 0 when it is not known."""

    label: str
    total: int = 0
    done: int = 0

    def __str__(self) -> str:
        if self.total > 1:
            return f"{self.label}: {self.done:,} of {self.total:,}"
        return f"{self.label}: {self.done:,}" if self.done > 1 else f"{self.label}..."


class Canceled(BaseException):
    """Nobody waits for the run any longer. Like `KeyboardInterrupt`, it passes any handler of errors."""


class Progress:
    """The steps under way, outermost first. Another thread may read `current` at any time.

    It may also set `canceled`, and the run's next step or item then raises `Canceled`.
    """

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.canceled = False

    def current(self) -> Step | None:
        """The outermost step with several items, which says most about the time left, or else the latest."""
        steps = self.steps.copy()
        return next((each for each in steps if each.total > 1), steps[-1] if steps else None)


_progress: ContextVar[Progress | None] = ContextVar("progress", default=None)


@contextmanager
def recording() -> Iterator[Progress]:
    """Record the steps that this thread takes."""
    progress = Progress()
    token = _progress.set(progress)
    try:
        yield progress
    finally:
        _progress.reset(token)


@contextmanager
def step(label: str, total: int = 0) -> Iterator[Step]:
    """A step, for a `with` block or as a decorator. The block may count in `done`."""
    progress, taken = _progress.get() or Progress(), Step(label, total)
    _stop_if_canceled()
    progress.steps.append(taken)
    try:
        yield taken
    finally:
        progress.steps.remove(taken)


def track(items: Iterable[Item], label: str, total: int = 0) -> Iterator[Item]:
    """Pass `items` on, as a step that counts them. `total` is needed only when they have no length."""
    with step(label, len(items) if isinstance(items, Sized) else total) as taken:
        for item in items:
            yield item
            taken.done += 1
            _stop_if_canceled()


def _stop_if_canceled() -> None:
    if (progress := _progress.get()) and progress.canceled:
        raise Canceled
