"""The local page in Chromium: how long an edit of one cell takes to show that case's new rate.

Run alone, `python benchmarks/page.py 10 1000` also gives the other waits of `Waits`.
"""

import shutil
import statistics
import subprocess
import sys
from contextlib import contextmanager
from typing import NamedTuple

YEARS = (2023, 2024, 2025)
INPUTS = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "1.00"}
# Each round makes two edits, which give the edited case these loss ratios, in percent.
ROUNDS = ((40, 35), (30, 25), (20, 38), (32, 27), (22, 41))
# The last year of the second case.
ROW = 2 * len(YEARS)
# Without these, Chromium tries to reach its maker's servers.
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PATIENCE = 300_000

# The browser's own clock runs from the edit until the frame after the figure can be read.
_WATCH = """figure => {
    const edit = new Promise(made => addEventListener("beforeinput", made, {once: true}));
    const frame = () => new Promise(requestAnimationFrame);
    const until = async holds => {
        const {timeStamp} = await edit;
        do await frame(); while (!holds());
        await frame();
        return (performance.now() - timeStamp) / 1000;
    };
    window.shown = until(() => figure.textContent).then(seconds => [seconds, figure.textContent]);
    window.results = until(() => !document.querySelector("#results[aria-busy]"));
    window.settled = until(() => !document.body.matches(".stale"));
}"""


class Waits(NamedTuple):
    """Seconds from an edit until its case shows the new rate, on a page that was `idle` or still `busy` with
    the edit before. After the latter, until all `results` are shown, and until the `memorandum` is checked.
    """

    idle: float
    busy: float
    results: float
    memorandum: float


def experience(cases):
    """Every case is fully credible in its latest year, and has figures of its own."""
    rows = (
        f"Group {case},{year},{1_000_000 * (case + 1)},{(420_000 + 97 * case) * (case + 1)},{40_000 + case}"
        for case in range(cases)
        for year in YEARS
    )
    return "\n".join(["case,year,earned_premium,incurred_claims,life_years", *rows])


@contextmanager
def opened_page(cases):
    """The Prepare page with a filing of this many three-year cases, on a server of its own."""
    from playwright.sync_api import expect, sync_playwright

    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        raise SystemExit("This row needs Chromium. On Debian: apt install chromium")
    files = {
        "filing.yaml": f"rule: ca-credit\nexperience: experience.csv\ninputs: {INPUTS}\n",
        "experience.csv": experience(cases),
    }
    uploads = [
        {"name": name, "mimeType": "text/plain", "buffer": text.encode()} for name, text in files.items()
    ]
    command = [sys.executable, "-m", "ratefiling", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            with sync_playwright() as playwright:
                page = playwright.chromium.launch(executable_path=chromium, args=QUIET).new_page()
                page.set_default_timeout(PATIENCE)
                page.goto(server.stdout.readline().strip())
                page.set_input_files("#files", uploads)
                expect(page.locator("#status")).to_contain_text(f"{cases:,} case", timeout=PATIENCE)
                yield page
        finally:
            server.kill()


def edit(page, loss_ratio):
    """The seconds until the case's rate is shown, which must be the right one."""
    page.locator(f'#grid tr[data-number="{ROW}"] [data-column="incurred_claims"]').select_text()
    figure = page.locator(f'#grid tr[data-number="{ROW}"] .result')
    figure.evaluate(_WATCH)
    page.keyboard.insert_text(str(2_000_000 * loss_ratio // 100))
    seconds, shown = page.evaluate("shown")
    # The rate of $1.00 falls by a cent for each point that the loss ratio is below 55%.
    assert shown == f"$0.{100 - (55 - loss_ratio)}", (shown, loss_ratio)
    return seconds


def waits_after_edit(cases, rounds=ROUNDS):
    """The medians of the rounds."""
    waits = []
    with opened_page(cases) as page:
        for first, second in rounds:
            idle = edit(page, first)
            page.wait_for_timeout(500)
            waits.append((idle, edit(page, second), *page.evaluate("Promise.all([results, settled])")))
    return Waits(*map(statistics.median, zip(*waits, strict=True)))


if __name__ == "__main__":
    for count in map(int, sys.argv[1:]):
        waits = waits_after_edit(count)._asdict()
        print(f"{count:,} cases:", ", ".join(f"{name} {seconds:.3f} s" for name, seconds in waits.items()))
