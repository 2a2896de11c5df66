"""Writing a result to disk: whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from ratefiling.files.text import read_bytes
from ratefiling.findings import InputError, Location, invalid, refusal
from ratefiling.phrases import listing


def output_format(path: Path, allowed: Iterable[str]) -> str:
    """The format that an output's name asks for, such as `pdf`."""
    formats = list(allowed)
    suffix = path.suffix.lower().lstrip(".")
    if suffix not in formats:
        endings = listing([f".{each}" for each in formats], "or")
        raise refusal(f"The output's name must end in {endings}.", Location(str(path)))
    return suffix


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise refusal("This file is also an input. Give the output another name.", Location(str(path)))


def write_atomically(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    """Replace `path` in one step, creating its folder if need be."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".ratefiling-{secrets.token_hex(6)}.part"
    try:
        refuse_overwriting(path, inputs)
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = (
            f"This cannot be written ({error.strerror}). Close it if it is open, or choose another place."
        )
        raise refusal(message, Location(str(path))) from None


def write_together(files: Mapping[Path, bytes]) -> None:
    """If one cannot be written, as when it is open in Word, those before it are put back as they were."""
    with ExitStack() as undo:
        for path, content in files.items():
            before = read_bytes(path) if len(files) > 1 and path.is_file() else None
            write_atomically(path, content)
            undo.callback(_restore, path, before)
        undo.pop_all()


def _restore(path: Path, content: bytes | None) -> None:
    with suppress(OSError, InputError):
        if content is None:
            path.unlink()
        else:
            write_atomically(path, content)


def create_files(folder: Path, files: Mapping[str, bytes]) -> None:
    message = "This already exists, and was left as it is. Choose another folder, or move it away."
    if taken := [folder / name for name in files if os.path.lexists(folder / name)]:
        raise InputError(invalid(message, Location(str(path))) for path in taken)
    try:
        with ExitStack() as undo:
            for name, content in files.items():
                _create(folder / name, content, undo)
            undo.pop_all()
    except OSError as error:
        message = f"The files cannot be written here ({error.strerror}). Choose another folder."
        raise refusal(message, Location(str(folder))) from None


def _create(path: Path, content: bytes, undo: ExitStack) -> None:
    for parent in reversed(path.parents):
        if not parent.exists():
            parent.mkdir()
            undo.callback(_remove_if_empty, parent)
    # Exclusive, so that a file which has appeared in the meantime is safe too.
    with path.open("xb") as file:
        undo.callback(path.unlink, missing_ok=True)
        file.write(content)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()
