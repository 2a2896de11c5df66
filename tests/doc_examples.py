"""Runs the examples of a page of the manual, top to bottom, in a scratch folder.

A `python` block is executed, or run as a doctest when it has prompts. In a `console` block each
`$ command` must exit 0, or as its `# exit N` says, and each line under it must appear in its output;
`...` stands for anything. A block whose fence has `file=PATH` is first written there.
"""

import contextlib
import doctest
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from unittest import mock

from ratefiling.cli import main

ROOT = Path(__file__).resolve().parents[1]
BLOCK = re.compile(r"^```(\w*)([^\n]*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
COMMAND = re.compile(r"^\$ ((?:[^\n]*\\\n)*[^\n]*)\n?", re.MULTILINE)
STUDY = re.compile(r"ratefiling study [^|&;<>$\\]*")


def run_page(page):
    """The number of blocks that ran."""
    ran, namespace = 0, {}
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        for folder in ("filings", "rules"):
            shutil.copytree(ROOT / folder, folder)
        for language, options, body in BLOCK.findall(page.read_text(encoding="utf-8")):
            if target := re.search(r"file=(\S+)", options):
                Path(target[1]).parent.mkdir(parents=True, exist_ok=True)
                Path(target[1]).write_text(body, encoding="utf-8")
            elif language == "python":
                run_python(body, namespace, page.name)
                ran += 1
            elif language == "console":
                pieces = COMMAND.split(body)
                for command, shown in zip(pieces[1::2], pieces[2::2], strict=True):
                    run_command(command, shown)
                ran += 1
    return ran


def run_python(body, namespace, name):
    if not body.startswith(">>>"):
        exec(compile(body, name, "exec"), namespace)
        return
    test = doctest.DocTestParser().get_doctest(body, namespace, name, name, 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(test, clear_globs=False).failed == 0
    namespace.update(test.globs)


def run_study(command):
    """In this process, since a new one spends far longer loading pandas than on the study."""
    output, arguments = io.StringIO(), shlex.split(command, comments=True)[1:]
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        try:
            with mock.patch.dict(os.environ, COLUMNS="110"):
                main(arguments)
        except SystemExit as stopped:
            return subprocess.CompletedProcess(command, stopped.code, output.getvalue())


def run_in_shell(command):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        env=os.environ | {"PATH": path, "COLUMNS": "110"},
    )


def run_command(command, shown):
    done = run_study(command) if STUDY.fullmatch(command) else run_in_shell(command)
    status = re.search(r"# exit (\d+)\s*$", command)
    assert done.returncode == (int(status[1]) if status else 0), f"$ {command}\n{done.stdout}"
    output = " ".join(done.stdout.split())
    for line in shown.splitlines():
        pattern = ".*".join(re.escape(" ".join(piece.split())) for piece in line.split("..."))
        assert re.search(pattern, output), f"$ {command}\ndoes not print: {line}\n{done.stdout}"


if __name__ == "__main__":
    assert run_page(Path(sys.argv[1]).resolve())
