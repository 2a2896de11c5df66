"""From HTML to PDF, by either renderer. Nothing is fetched, and the same page gives the same bytes."""

import io
import threading
from collections.abc import Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache, partial
from importlib import import_module
from typing import Literal, get_args

from ratefiling.findings import Warn, refusal
from ratefiling.phrases import first_few, quoted

Renderer = Literal["weasyprint", "plutoprint"]
RENDERERS: tuple[Renderer, ...] = get_args(Renderer)
# PDF/A wants a date on each attachment.
ATTACHMENT_DATE = datetime(2000, 1, 1, tzinfo=UTC)

_INSTALL: dict[Renderer, str] = {
    "weasyprint": """WeasyPrint needs the Pango library, which was not found. To install it:
    Debian or Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    Fedora or RHEL:    sudo dnf install pango
    macOS:             brew install pango
                       If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
    Windows:           install MSYS2 (msys2.org), and in its shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                       Then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin""",
    "plutoprint": """PlutoPrint was not found. To install it, with no administrator's rights:
    python -m pip install plutoprint""",
}
_MOST_NAMED = 8
# Neither renderer is safe in threads.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True, slots=True)
class Attachment:
    """A file to carry inside the PDF."""

    name: str
    content: bytes
    media_type: str
    description: str


@dataclass(frozen=True, slots=True)
class Printed:
    """A renderer's PDF, with the characters that no font has and the addresses that were not read."""

    content: bytes
    missing: frozenset[str]
    refused: tuple[str, ...]


def load_renderer(name: str | None = None) -> Renderer:
    """The renderer named, or else the first that loads. Raises `InputError`, saying what to install."""
    wanted = [each for each in RENDERERS if name in (None, each)]
    if not wanted:
        raise refusal(f"There is no renderer {quoted(str(name))}. Use {' or '.join(RENDERERS)}.")
    for each in wanted:
        if _loads(each):
            return each
    lead = "A PDF needs a renderer. Install one, or write .docx or .html instead."
    raise refusal("\n".join([lead] * (name is None) + [_INSTALL[each] for each in reversed(wanted)]))


@cache
def _loads(renderer: Renderer) -> bool:
    try:
        # Without Pango, WeasyPrint prints advice of its own before it raises.
        with redirect_stdout(io.StringIO()):
            import_module(renderer)
    except (ImportError, OSError):
        return False
    return True


def pdf_bytes(
    html: str,
    attachments: Sequence[Attachment] = (),
    warn: Warn = lambda message: None,
    renderer: str | None = None,
    house_styles: bool = False,
) -> bytes:
    """The page as a PDF. With `house_styles`, nothing restyles its tables, so long ones can be drawn faster.

    A character that no font on the machine has is written as its code, such as `[U+4E2D]`. `warn` is told
    of those, and of any file or address that the page refers to, since none is read.
    """
    # A PDF lists its attachments in the order of their names.
    ordered = sorted(attachments, key=lambda each: each.name)
    with _ONE_AT_A_TIME:
        if load_renderer(renderer) == "weasyprint":
            from ratefiling.render import pdf_weasyprint

            print_page = partial(pdf_weasyprint.print_page, attachments=ordered, house_styles=house_styles)
        else:
            from ratefiling.render import pdf_plutoprint

            print_page = partial(pdf_plutoprint.print_page, attachments=ordered)
        printed = print_page(str(html))
        content, codes = printed.content, sorted(map(ord, printed.missing))
        if codes:
            spelled = str(html).translate({code: f"[U+{code:04X}]" for code in codes})
            content = print_page(spelled).content
    if codes:
        named = first_few([f"{chr(code)} (U+{code:04X})" for code in codes], _MOST_NAMED)
        warn(f"No font here has {named}, so the PDF shows the code instead. Install a font that has it.")
    if printed.refused:
        addresses = dict.fromkeys(each.removeprefix("file:///") for each in printed.refused)
        named = first_few([quoted(address) for address in addresses], _MOST_NAMED)
        warn(f"The PDF leaves out {named}, since nothing is fetched. Embed it as a data: address.")
    return content
