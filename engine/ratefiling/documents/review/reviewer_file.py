"""The reviewer's file, format 1: who writes an objection letter, to whom, and when."""

import datetime
from pathlib import Path, PurePath
from typing import Annotated

from pydantic import BeforeValidator, Field, model_validator

from ratefiling.files.text import read_text
from ratefiling.files.validation import Schema, validate
from ratefiling.files.yaml_reader import parse_document
from ratefiling.filing.schema import Date
from ratefiling.findings import InputError
from ratefiling.phrases import quoted

FORMAT = 1
_LONGEST_RESPONSE_DAYS = 366


def _format(value: object) -> int:
    if str(value) != str(FORMAT):
        raise ValueError(
            f"This version of ratefiling reads a reviewer's file of format {FORMAT}, and not "
            f"{quoted(str(value))}. Write format: {FORMAT}, or upgrade ratefiling."
        )
    return FORMAT


def _lines(value: object) -> object:
    return value.strip().splitlines() if isinstance(value, str) else value


Lines = Annotated[tuple[str, ...], BeforeValidator(_lines)]


class Signer(Schema):
    name: str = ""
    title: str = ""
    department: str = ""
    address: Lines = ()
    phone: str = ""
    email: str = ""


class Addressee(Schema):
    name: str = ""
    title: str = ""
    company: str = ""
    address: Lines = ()


class Recipient(Schema):
    """What differs from one filing's letter to another's."""

    addressee: Addressee | None = None
    tracking_number: str = ""


class ReviewerFile(Recipient):
    """`filings` holds a recipient for each of several filings, under the end of its path or its folder's."""

    format: Annotated[int, BeforeValidator(_format)] = FORMAT
    reviewer: Signer = Signer()
    date: Date | None = None
    response_due: Date | None = None
    response_days: int | None = Field(default=None, ge=1, le=_LONGEST_RESPONSE_DAYS)
    filings: dict[str, Recipient] = Field(default={})

    @model_validator(mode="after")
    def _dates_agree(self) -> "ReviewerFile":
        if self.response_days and self.response_due:
            raise ValueError("Give response_due or response_days, but not both.")
        if self.response_days and not self.date:
            raise ValueError("response_days counts from the letter's date. Add date.")
        if self.date and self.response_due and self.response_due < self.date:
            raise ValueError("The response is due before the letter's date. Correct one of them.")
        if self.date and self.response_days and self.date.year == datetime.MAXYEAR:
            raise ValueError("The letter's date is too far in the future. Correct it.")
        return self

    @property
    def due(self) -> datetime.date | None:
        if self.date and self.response_days:
            return self.date + datetime.timedelta(self.response_days)
        return self.response_due

    def recipient(self, path: str) -> Recipient:
        """The most specific entry for the filing, or else the file's own addressee and tracking number."""
        keys = [key for key in self.filings if names_filing(key, path)]
        return self.filings[max(keys, key=len)] if keys else self


def names_filing(key: str, path: str) -> bool:
    """Whether a key of `filings` is the end of a filing's path, or of its folder's."""
    parts, wanted = Path(path).absolute().parts, PurePath(key.replace("\\", "/")).parts
    return bool(wanted) and wanted in (parts[-len(wanted) :], parts[:-1][-len(wanted) :])


def read_reviewer(path: Path) -> ReviewerFile:
    """Raises `InputError` with every problem."""
    document, problems = parse_document(read_text(path), str(path))
    reviewer, errors = validate(ReviewerFile, document)
    if reviewer is None or problems:
        raise InputError([*problems, *errors])
    return reviewer
