"""Results go to standard output; messages and progress go to standard error."""

import os
import sys
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout, suppress
from io import StringIO
from pathlib import Path

from ratefiling.api.checking import passed_over_warning
from ratefiling.api.saving import save_text
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.phrases import counted, printable
from ratefiling.progress import Progress, Step, recording
from ratefiling.render import terminal

FAILED = 1
INVALID = 2

_SECONDS_BEFORE_PROGRESS = 1.5
_SECONDS_BETWEEN_LOOKS = 0.2
_SECONDS_BETWEEN_LOG_LINES = 10.0


class _ProgressLine:
    """One line that is rewritten at a terminal, and a line at a time in a log."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._step: Step | None = None
        self._text = ""
        if hasattr(os, "register_at_fork"):
            # A worker that is forked during a write would inherit a locked standard error.
            release = self._lock.release
            os.register_at_fork(before=self._lock.acquire, after_in_parent=release, after_in_child=release)

    def show(self, step: Step) -> None:
        with self._lock:
            live, text = sys.stderr.isatty(), printable(str(step))
            print(text.ljust(len(self._text) * live), end="\r" if live else "\n", file=sys.stderr, flush=True)
            self._step, self._text = step, text

    @contextmanager
    def cleared(self) -> Iterator[None]:
        """Make way for other output."""
        with self._lock:
            step = self._step
            if step and sys.stderr.isatty():
                print(" " * len(self._text), end="\r", file=sys.stderr, flush=True)
                self._step, self._text = None, ""
            elif step and step.done == step.total > 1:
                # Otherwise the last line of a log would suggest that the run stopped early.
                if printable(str(step)) != self._text:
                    print(printable(str(step)), file=sys.stderr)
                self._step = None
            yield


_progress_line = _ProgressLine()


def show(text: str) -> None:
    show_piece(text.removesuffix("\n") + "\n")


def show_piece(text: str) -> None:
    """When the reader has stopped, as `head` does, continue silently: the exit status still counts."""
    try:
        with _progress_line.cleared():
            print(text, end="", flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise refusal(f"The output cannot be written ({error.strerror}). Send it elsewhere.") from None


@contextmanager
def saving(path: Path | None, inputs: Iterable[Path]) -> Iterator[None]:
    """Send what is shown to `path`, if there is one. What is shown before an `InputError` is saved too."""
    if path is None:
        yield
        return
    shown = StringIO()

    def save() -> None:
        if text := shown.getvalue():
            save_text(path, text, inputs)
            tell(printable(f"Wrote {path}."))

    try:
        with redirect_stdout(shown):
            yield
    except InputError:
        save()
        raise
    save()


def refuse_one_name(save: Path | None, *outputs: Path | None) -> None:
    if save and any(each and os.path.realpath(each) == os.path.realpath(save) for each in outputs):
        raise refusal("This is the name of another output too. Give --save its own.", Location(str(save)))


def tell(text: str) -> None:
    with _progress_line.cleared():
        print(text, file=sys.stderr)


def report_problems(problems: Sequence[Finding]) -> None:
    for problem in problems:
        tell(f"{problem.severity}: {terminal.problem(problem)}")
    errors = sum(problem.severity == "error" for problem in problems)
    if errors > 1:
        tell(f"{counted(errors, 'error')}.")


def report_passed_over(paths: Iterable[Path]) -> None:
    for path in paths:
        tell(printable(f"warning: {passed_over_warning(path).message}"))


@contextmanager
def showing_progress() -> Iterator[None]:
    """Show the current step once the block has taken a while. A thread does so, as a step may not count."""
    finished = threading.Event()

    def watch(progress: Progress) -> None:
        wait = _SECONDS_BEFORE_PROGRESS
        while not finished.wait(wait):
            wait = _SECONDS_BETWEEN_LOOKS
            if current := progress.current():
                with suppress(OSError):
                    _progress_line.show(current)
                wait = wait if sys.stderr.isatty() else _SECONDS_BETWEEN_LOG_LINES

    with recording() as progress:
        watcher = threading.Thread(target=watch, args=(progress,), daemon=True)
        watcher.start()
        try:
            yield
        finally:
            finished.set()
            watcher.join()
            with _progress_line.cleared():
                pass
