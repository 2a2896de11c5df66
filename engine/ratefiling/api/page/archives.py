"""A zip file unpacked in memory. A name in it is only a label, and never a path on this machine."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from ratefiling import limits
from ratefiling.findings import InputError, Location, refusal
from ratefiling.phrases import printable, quoted

_ENCRYPTED = 0x1
_LONGEST_NAME = 400
# What Windows, macOS and Office leave beside a person's files.
_CLUTTER = ("__macosx", "thumbs.db", "desktop.ini")
_CLUTTER_PREFIXES = (".", "~$")


def is_archive_name(name: str) -> bool:
    return name.lower().endswith(".zip")


def clean_path(name: str) -> str:
    """The name with forward slashes, visible characters, and no step that leads out of its folder."""
    steps = (printable(step.strip()) for step in name[-_LONGEST_NAME:].replace("\\", "/").split("/"))
    return "/".join(step for step in steps if step not in ("", ".", "..")) or "file"


def is_clutter(path: str) -> bool:
    return any(step in _CLUTTER or step.startswith(_CLUTTER_PREFIXES) for step in path.lower().split("/"))


def unpack(content: bytes, name: str) -> list[tuple[str, bytes]]:
    """Each file with its path inside the archive, which two may share. Raises `InputError`, for all of it.

    A zip file within is unpacked as a folder of its name.
    """
    files = list(_Unpacker(name).files(content, "", 1))
    if not files:
        raise refusal("This zip file holds no files.", Location(name))
    return files


@dataclass(slots=True)
class _Unpacker:
    """The limits are on an archive together with all those inside it."""

    name: str
    entries: int = 0
    size: int = 0

    def refusal(self, problem: str) -> InputError:
        return refusal(f"{problem} Unzip it yourself, and drop the files that you need.", Location(self.name))

    def files(self, content: bytes, folder: str, depth: int) -> Iterator[tuple[str, bytes]]:
        if depth > limits.ZIP_DEPTH:
            raise self.refusal(f"This has zip files nested more than {limits.ZIP_DEPTH} deep.")
        try:
            with ZipFile(BytesIO(content)) as archive:
                for entry in archive.infolist():
                    path = folder + clean_path(entry.filename)
                    if entry.filename.endswith(("/", "\\")) or is_clutter(path):
                        continue
                    data = self.read(archive, entry, path)
                    if is_archive_name(path):
                        yield from self.files(data, f"{path}/", depth + 1)
                    else:
                        yield path, data
        except InputError:
            raise
        except (BadZipFile, EOFError, NotImplementedError, OSError, OverflowError, ValueError, zlib.error):
            what = quoted(folder.rstrip("/")) if folder else "This"
            message = f"{what} is not a zip file, or is damaged. Ask for another copy."
            raise refusal(message, Location(self.name)) from None

    def read(self, archive: ZipFile, entry: ZipInfo, path: str) -> bytes:
        self.entries += 1
        if self.entries > limits.PAGE_FILES:
            raise self.refusal(f"This zip file holds more than {limits.PAGE_FILES:,} files.")
        if entry.flag_bits & _ENCRYPTED:
            raise self.refusal(f"{quoted(path)} has a password.")
        # zipfile cannot stop any other method at a given size.
        if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise self.refusal(f"{quoted(path)} is compressed in a way that the page does not read.")
        with archive.open(entry) as file:
            data = file.read(limits.PAGE_UPLOAD_BYTES - self.size + 1)
        self.size += len(data)
        if self.size > limits.PAGE_UPLOAD_BYTES:
            raise self.refusal(f"This zip file unpacks to more than {limits.PAGE_UPLOAD_BYTES // 2**20} MB.")
        return data
