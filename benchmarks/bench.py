"""Where a run works: its scratch files, and the peers' own environments."""

import csv
import shutil
import subprocess
import sys
import venv
from dataclasses import dataclass, field
from pathlib import Path

import ledger
import market
import numpy as np
from timing import HERE

EXAMPLE = market.ROOT / "filings" / "ca-credit"
PROJECTED = market.ROOT / "filings" / "tx-medicare-supplement"
RATEFILING = (sys.executable, "-m", "ratefiling")
OURS = (sys.executable, HERE / "ours.py")
RELEASE = "4d3c53a"
PEERS = HERE / "peers"


@dataclass
class Bench:
    """`versions` gathers the peers that were used."""

    scratch: Path
    environments: Path
    versions: dict[str, str] = field(default_factory=dict)

    def environment(self, name, *requirements):
        """The Python of an environment of its own, which is made the first time."""
        folder = self.environments / name
        python, ready = folder / "bin" / "python", folder / "ready"
        if not ready.exists():
            print(f"Installing {name} in {folder}", file=sys.stderr)
            venv.create(folder, with_pip=True)
            subprocess.run([python, "-m", "pip", "install", "--quiet", *requirements], check=True)
            ready.touch()
        return python

    def python_with(self, package):
        python = self.environment(package, package, "numpy")
        asking = f"import importlib.metadata as m; print(m.version({package!r}))"
        self.versions[package] = subprocess.check_output([python, "-c", asking], text=True).strip()
        return python

    def rscript(self):
        if not shutil.which("Rscript"):
            raise SystemExit("This row needs R and actuar. On Debian: apt install r-cran-actuar")
        asking = ["Rscript", "-e", 'cat(format(packageVersion("actuar")))']
        self.versions["actuar"] = subprocess.check_output(asking, text=True)
        return "Rscript"

    def release(self):
        """The command of the first release, installed from this repository's history."""
        archive = self.scratch / "release.tar"
        subprocess.run(["git", "-C", market.ROOT, "archive", "-o", archive, RELEASE], check=True)
        return self.environment(f"release-{RELEASE}", archive), *RATEFILING[1:]

    def arrays(self, name, cases):
        path = self.scratch / f"{name}.npz"
        np.savez(path, **cases)
        return path

    def table(self, count):
        path = self.scratch / f"cases-{count}.csv"
        if not path.exists():
            frame = market.as_frame(market.ordinary_cases(count))
            frame.insert(0, "case", [f"Case {number}" for number in range(count)])
            frame.to_csv(path, index=False)
        return path

    def filing(self, count):
        """The first release's example filing, which every release reads, with `count` cases."""
        folder = self.scratch / f"filing-of-{count}"
        folder.mkdir(exist_ok=True)
        showing = ["git", "-C", market.ROOT, "show", f"{RELEASE}:filings/ca-credit/filing.yaml"]
        (folder / "filing.yaml").write_bytes(subprocess.check_output(showing))
        shutil.copy(self.table(count), folder / "experience.csv")
        return folder

    def ledger(self, accounts, formatted=False):
        folder = self.scratch / f"ledger-{accounts}{'-formatted' * formatted}"
        if not folder.exists():
            ledger.write_ledger(folder, accounts, formatted)
        return folder

    def mistaken(self, count, form=False):
        """The arguments that check cases with planted mistakes. A `form` has them across the page."""
        path = self.scratch / f"mistaken-{count}{'-form' * form}.csv"
        rows = list(csv.reader(market.mistaken_cases(count).splitlines()))
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(zip(*rows, strict=True) if form else rows)
        return "check", path, "--rule", "nc-credit"

    def projected(self, copies):
        """The Texas example, with its plans, their projections and their rate schedules repeated."""
        folder = shutil.copytree(PROJECTED, self.scratch / f"projected-{copies}", dirs_exist_ok=True)
        for table in folder.glob("*.csv"):
            header, *rows = table.read_text("utf-8").splitlines()
            repeated = [f"Form {number} {row}" for number in range(copies) for row in rows]
            table.write_text("\n".join([header, *repeated]), "utf-8")
        return folder

    def filings(self, count):
        """A folder of copies of the example filing, each with premiums of its own."""
        root = self.scratch / f"filings-{count}"
        header, *rows = (EXAMPLE / "experience.csv").read_text("utf-8").splitlines()
        premium = header.split(",").index("earned_premium")
        for number in range(0 if root.exists() else count):
            folder = shutil.copytree(EXAMPLE, root / f"filing-{number:04}")
            table = [row.split(",") for row in rows]
            for cells in table:
                cells[premium] = f"{float(cells[premium]) + number / 100:.2f}"
            (folder / "experience.csv").write_text("\n".join([header, *map(",".join, table)]), "utf-8")
        return root
