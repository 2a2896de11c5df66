"""Clocks: for a call inside a process, and for a whole process."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent

# Linux starts a child's peak memory at its parent's, so a small process in between does the launching.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
times = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
with open(sys.argv[1], "w") as report:
    print(*times, usage.ru_maxrss, os.waitstatus_to_exitcode(status), file=report)
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def best_of(repeats, call):
    """The shortest time of several calls, after one to warm up, and what the call gives."""
    result, times = call(), []
    for _ in range(repeats):
        del result
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
    return min(times), result


def process(*command, output=os.devnull, status=0):
    """Run a command to its end. It must exit with `status`."""
    with tempfile.NamedTemporaryFile("r") as report, Path(output).open("wb") as out:
        launch = [sys.executable, "-S", "-c", _LAUNCHER, report.name, *map(str, command)]
        # Idle BLAS threads would count against whatever imports NumPy.
        environment = os.environ | {"PYTHONPATH": str(HERE), "OPENBLAS_NUM_THREADS": "1"}
        errors = subprocess.run(
            launch, stdout=out, stderr=subprocess.PIPE, env=environment, check=True
        ).stderr
        seconds, cpu_seconds, peak, exited = map(float, report.read().split())
    if exited != status:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{errors.decode()[-2000:]}")
    return Cost(seconds, cpu_seconds, peak / (2**20 if sys.platform == "darwin" else 2**10))


def reported(*command):
    """The seconds that a command prints for the part of it that counts, with its peak memory."""
    with tempfile.NamedTemporaryFile("r") as printed:
        cost = process(*command, output=printed.name)
        return cost._replace(seconds=json.load(printed))


def in_turn(repeats, *measures):
    """Each measure's best, taking them by turns so that a busy moment falls on all alike."""
    rounds = [[measure() for measure in measures] for _ in range(repeats)]
    return [Cost(*map(min, zip(*costs, strict=True))) for costs in zip(*rounds, strict=True)]
