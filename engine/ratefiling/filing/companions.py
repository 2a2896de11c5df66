"""The files that a filing names: beside it on disk, or sent along with it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from ratefiling.files.text import read_bytes
from ratefiling.findings import InputError, Location, refusal
from ratefiling.phrases import quoted
from ratefiling.tables.spelling import fold


@dataclass(slots=True)
class Companions:
    """Without a `folder`, only `uploads` can be reached. `used` lists the paths handed out.

    `sent` has the uploads that were read, and `unsent` the names that none of them had.
    """

    folder: Path | None = None
    uploads: Mapping[str, bytes] = field(default_factory=dict)
    used: list[Path] = field(default_factory=list)
    sent: set[str] = field(default_factory=set)
    unsent: list[str] = field(default_factory=list)
    _included: set[str] = field(default_factory=set)

    def include(self, file: str) -> None:
        """Take the paths that `file` states, from now on, as relative to it."""
        self._included.add(file)

    def beside(self, name: str, place: Location) -> Path | None:
        """The path that `name` stands for at `place`. On Windows, backslashes may separate folders."""
        if self.folder is None:
            return None
        folder = Path(place.file).parent if place.file in self._included else self.folder
        path = folder / name.strip().replace("\\", "/")
        # Messages give "ledger.csv" for "2026/../ledger.csv", unless a link makes them different files.
        short = Path(os.path.normpath(path))
        is_same = short != path and is_there(path) and os.path.realpath(short) == os.path.realpath(path)
        return short if is_same else path

    def file(self, name: str, place: Location) -> Path | None:
        """The path of a file that is there, or None for a filing held in memory."""
        path = self.beside(name, place)
        if path is not None:
            if not is_there(path) or not path.is_file():
                raise refusal(_why_missing(path, name), place)
            self.used.append(path)
        return path

    def content(self, name: str, place: Location) -> tuple[bytes, str]:
        """A file's bytes, and its name in messages."""
        if path := self.file(name, place):
            return read_bytes(path), str(path)
        matches = [name] * (name in self.uploads)
        matches = matches or [sent for sent in self.uploads if base_name(sent) == base_name(name)]
        matches = matches or [sent for sent in self.uploads if fold(base_name(sent)) == fold(base_name(name))]
        if len(matches) != 1:
            self.unsent.append(base_name(name))
            count = "More than one file is named" if matches else "No file was sent with the name"
            message = f"{count} {quoted(base_name(name))}. Send that one file together with the filing."
            raise refusal(message, place)
        self.sent.add(matches[0])
        return self.uploads[matches[0]], matches[0]


def base_name(name: str) -> str:
    return PurePosixPath(name.strip().replace("\\", "/")).name


def is_there(path: Path) -> bool:
    try:
        return path.exists()
    except (OSError, ValueError):
        return False


def _why_missing(path: Path, name: str) -> str:
    if is_there(path):
        return f"{quoted(name)} is not a file. Name a file, relative to the filing."
    try:
        read_bytes(path, limit=0)
    except InputError as error:
        return f"{quoted(name)}, relative to the filing: {error.problems[0].message}"
    return f"{quoted(name)} cannot be read. Check the path."
