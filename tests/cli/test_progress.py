"""Progress on standard error. Each test holds a step open until it is shown, so none depends on speed."""

import io
import threading
from contextlib import redirect_stderr

import pytest

import ratefiling
from ratefiling import progress
from ratefiling.bundled import FILINGS
from ratefiling.cli import console


class Stream(io.StringIO):
    def __init__(self, terminal):
        super().__init__()
        self.terminal, self.changed = terminal, threading.Condition()

    def isatty(self):
        return self.terminal

    def write(self, text):
        with self.changed:
            super().write(text)
            self.changed.notify_all()

    def wait_for(self, text):
        with self.changed:
            assert self.changed.wait_for(lambda: text in self.getvalue(), timeout=60)


@pytest.fixture
def at_once(monkeypatch):
    monkeypatch.setattr(console, "_SECONDS_BEFORE_PROGRESS", 0)
    monkeypatch.setattr(console, "_SECONDS_BETWEEN_LOG_LINES", 3600)
    monkeypatch.setattr(console, "_progress_line", console._ProgressLine())


def test_a_log_has_a_line_for_a_long_step_and_ends_at_the_total(at_once):
    with redirect_stderr(Stream(terminal=False)) as log, console.showing_progress():
        for _ in progress.track("abc", "Checking"):
            log.wait_for("Checking")
    assert log.getvalue().splitlines() == ["Checking: 0 of 3", "Checking: 3 of 3"]


def test_a_terminal_shows_a_step_that_counts_nothing_and_clears_it_for_a_message(at_once):
    with redirect_stderr(Stream(terminal=True)) as terminal, console.showing_progress():
        with progress.step("Reading"):
            terminal.wait_for("Reading...\r")
        console.tell("Done.")
    assert f"Reading...\r{' ' * len('Reading...')}\rDone.\n" in terminal.getvalue()


def test_a_short_run_shows_nothing():
    with redirect_stderr(Stream(terminal=True)) as terminal, console.showing_progress():
        assert list(progress.track("abc", "Checking")) == ["a", "b", "c"]
    assert terminal.getvalue() == ""


@pytest.mark.parametrize(("filings", "shown"), [(1, "Cases: 0 of 5"), (2, "Filings: 0 of 2")])
def test_the_outermost_step_with_several_items_is_shown(filings, shown):
    with progress.recording() as recorded:
        with progress.step("Filings", filings), progress.step("Cases", 5), progress.step("Lines"):
            assert str(recorded.current()) == shown
        assert recorded.current() is None


def test_a_check_records_its_steps_and_counts_each_case():
    class Remembering(list):
        def remove(self, step):
            ended.append(str(step))
            super().remove(step)

    ended = []
    with progress.recording() as recorded:
        recorded.steps = Remembering()
        ratefiling.check(FILINGS / "ca-credit")
    assert {"Reading...", "Cases calculated: 4 of 4", "Cases checked: 4 of 4"} <= set(ended)
