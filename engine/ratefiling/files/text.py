"""A file's bytes, and its text in whichever encoding it was saved."""

import codecs
import os
import re
from pathlib import Path
from typing import BinaryIO

from ratefiling import limits
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.phrases import nearest, quoted
from ratefiling.remedies import edit

# UTF-32's marks come first because the little-endian one begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_NOT_TEXT = {
    b"%PDF-": "a PDF",
    b"{\\rtf": "a rich text document",
    b"PK\x03\x04": "a workbook or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"\x1f\x8b": "a gzip archive",
}
# Mac Roman's accented letters are mostly punctuation in Windows-1252. 0x92 is also its apostrophe.
# The letter comes first in the pattern, so that a long file is passed over quickly.
_MAC_LETTER = re.compile(
    rb"[\x80-\x9f](?:(?<=[A-Za-z][^\x92])(?=[a-z])|(?<=[a-z][\x88\x8a\x8c\x8e\x9f])"
    rb"|(?<=[A-Za-z][a-z]\x92)(?!(?:[stdm]|ll|re|ve)\b)(?=[a-z]))"
)
_DOS_END_OF_FILE = "\x1a"
_PADDING = re.compile(r'(?<!\x00)\x00++(?=[,;|"\t\r\n]|\Z)')


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    """The content of a file of at most `limit` bytes."""
    file = str(path)
    try:
        if path.is_dir():
            raise refusal("This is a folder. Name a file in it.", Location(file))
        with path.open("rb") as stream:
            check_size(os.fstat(stream.fileno()).st_size, file, limit)
            return read_stream(stream, file, limit)
    except InputError:
        raise
    except FileNotFoundError:
        raise refusal(f"There is no such file. {_neighbor(path)}", Location(file)) from None
    except PermissionError:
        message = "Permission to read this file was denied. If it is open in Excel, close it."
        raise refusal(message, Location(file)) from None
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else "its name is not a path"
        raise refusal(f"This file cannot be read: {reason}. Check the path.", Location(file)) from None


def read_stream(stream: BinaryIO, file: str, limit: int = limits.FILE_BYTES) -> bytes:
    """All that a stream holds, refused as soon as it passes `limit` bytes."""
    chunks, size = [], 0
    while chunk := stream.read(2**20):
        size += len(chunk)
        check_size(size, file, limit)
        chunks.append(chunk)
    return b"".join(chunks)


def check_size(size: int, file: str, limit: int) -> None:
    if size > limit:
        message = f"The file is larger than the limit of {limit / 2**20:,.0f} MB. Split it into smaller ones."
        raise refusal(message, Location(file))


def read_text(path: Path, limit: int = limits.YAML_BYTES) -> str:
    """The text of a file of at most `limit` bytes, as `decode` gives it."""
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, file: str, *, padded: bool = False) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with every line ending as a line feed.

    Where the text may be `padded`, as a fixed-width export is, NULs at the end of a field are dropped.
    """
    for signature, description in _NOT_TEXT.items():
        if data.startswith(signature):
            raise refusal(f"This is {description}, not plain text. Save it as text.", Location(file))
    encoding = _stated_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = _legacy_text(data, file, encoding)
    if padded and "\x00" in text:
        text = _PADDING.sub("", text)
    if "\x00" in text:
        raise refusal("This is not a text file. Save it as plain text, in UTF-8.", Location(file))
    if "\r" in text:
        lines = text.replace("\r\n", "\n")
        # Two carriage returns come from Windows line endings written through a text-mode file.
        text = lines.replace("\r\n", "\n").replace("\r", "\n") if "\r" in lines else lines
    return text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)


def encoding_doubts(data: bytes, file: str) -> list[Finding]:
    """A warning where text that was read as Windows-1252 has a word that reads better as Mac Roman."""
    if data.isascii() or _stated_encoding(data):
        return []
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if (found := _MAC_LETTER.search(data)) is None:
            return []
        before = re.split(rb"[^A-Za-z]", data[max(found.start() - 30, 0) : found.start()])[-1]
        word = before + found[0] + re.split(rb"[^A-Za-z]", data[found.end() : found.end() + 30])[0]
        message = (
            f"The file was read as Windows-1252, which gives {quoted(word.decode('cp1252', 'replace'))}. "
            f"If it was saved on a Mac, that should be {quoted(word.decode('mac_roman'))}."
        )
        place = Location(file, len(data[: found.end()].splitlines()))
        return [Finding("encoding-assumed", "warning", message, place, remedy=edit("Save it as CSV UTF-8."))]
    return []


def _stated_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _legacy_text(data: bytes, file: str, stated: str | None) -> str:
    if stated is None:
        try:
            return data.decode("cp1252")
        except UnicodeDecodeError:
            pass
    message = "The text is damaged, or in an encoding that is not known. Save the file again, in UTF-8."
    raise refusal(message, Location(file))


def _neighbor(path: Path) -> str:
    try:
        match = nearest(path.name, (entry.name for entry in path.parent.iterdir()), cutoff=0.75)
    except OSError:
        match = None
    return f'Did you mean "{match}"?' if match else "Check the path."
