"""Files that are held in memory and known only by their names."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from ratefiling import limits
from ratefiling.api.request import is_memorandum_name
from ratefiling.files.text import check_size, decode
from ratefiling.files.yaml_reader import Node, parse_document
from ratefiling.filing.companions import Companions, base_name
from ratefiling.filing.inheritance import with_inherited
from ratefiling.findings import InputError, Location
from ratefiling.loading.load import is_filing_name

# The page names its uploads as a filing does.
__all__ = ["base_name"]

TABLE_KEYS = ("assumptions", "adjustments", "rate_schedule")
_FILE_NAME = re.compile(r"\.(csv|tsv|txt|xls[xmb]?|ods)\s*$", re.IGNORECASE)


def is_table_name(name: str) -> bool:
    return not (is_filing_name(name) or is_memorandum_name(name))


def parse_filing(content: bytes, name: str) -> Node:
    check_size(len(content), name, limits.YAML_BYTES)
    document, problems = parse_document(decode(content, name), name)
    if problems:
        raise InputError(problems)
    return document


def tables_named(files: Mapping[str, bytes]) -> tuple[set[str], list[str]]:
    """What the filings among `files` read: the files that were sent, and the names of any still awaited.

    They are tables, and YAML files that are only extended.
    """
    sent, missing = set(), []
    for name in filter(is_filing_name, files):
        companions = Companions(uploads=files)
        with suppress(InputError):
            for table in table_nodes(with_inherited(parse_filing(files[name], name), companions, [])):
                with suppress(InputError):
                    companions.content(str(table.value), Location(name))
        sent |= companions.sent
        missing += companions.unsent
    # Files that only extend one another are left to be checked, so that their cycle is reported.
    if all(name in sent for name in files if is_filing_name(name)):
        sent = set(filter(is_table_name, sent))
    return sent, list(dict.fromkeys(missing))


def table_nodes(document: Node) -> Iterator[Node]:
    """The names of the tables that a filing's results depend on."""
    keys = document.value if isinstance(document.value, dict) else {}
    if "experience" in keys and isinstance(keys["experience"].value, str):
        yield keys["experience"]
    for key in TABLE_KEYS:
        yield from file_nodes(keys[key]) if key in keys else ()


def file_nodes(node: Node) -> Iterator[Node]:
    """Every value under `node` that reads as the name of a table's file."""
    if isinstance(node.value, str) and _FILE_NAME.search(node.value):
        yield node
    elif isinstance(node.value, list | dict):
        for item in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from file_nodes(item)
