"""Which of many uploaded files go together. Where that is not certain, it is left for the user to say."""

import posixpath
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from ratefiling import limits
from ratefiling.api.page.uploads import TABLE_KEYS, file_nodes, parse_filing, table_nodes
from ratefiling.api.request import is_memorandum_name
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.companions import Companions, base_name
from ratefiling.filing.inheritance import EXTENDS, with_inherited
from ratefiling.findings import InputError
from ratefiling.loading.load import is_filing_name
from ratefiling.loading.search import stands_alone

Kind = Literal["filing", "memorandum", "table", "other"]

_TABLE_SUFFIXES = ("", ".csv", ".tsv", ".tab", ".txt", ".dat", ".xls", ".xlsx", ".xlsm", ".xlsb", ".ods")
# What a browser, Windows or macOS adds to the name of a second file: "(1)", "- Copy" or "copy 2".
_COPY_MARK = re.compile(r"(?:\(\d{1,3}\)| copy(?: \d{1,2})?)\.\w+$", re.IGNORECASE)
# Some add only a number, as a person may too.
_ANY_MARK = re.compile(r"(?: ?\(\d{1,3}\)|(?: -)? copy|[ _-]\d{1,2}){1,4}(?=\.\w+$)", re.IGNORECASE)
_PRIOR = "prior"


@dataclass(frozen=True, slots=True, eq=False)
class DroppedFile:
    """`path` has the folders that came with the file, and may be another's too. `label` never is.

    Files that came together have the same `drop`. `pairs` has the user's answers: for a name in this file,
    the id of the file that it means. An empty answer is a question that was asked, and it stays one when
    other files are removed. A table is `on_its_own` once the user has chosen its rule.
    """

    id: str
    path: str
    content: bytes = field(repr=False)
    drop: int = 0
    pairs: Mapping[str, str] = field(default_factory=dict)
    on_its_own: bool = False
    label: str = ""

    @property
    def kind(self) -> Kind:
        return _kind(self.path)

    @property
    def folder(self) -> str:
        return posixpath.dirname(self.path).casefold()


@dataclass(frozen=True, slots=True)
class Link:
    """A `name` in the filing `owner`, and the `file` that it means. Without one, `candidates` may be it."""

    owner: DroppedFile
    name: str
    file: DroppedFile | None = None
    candidates: tuple[DroppedFile, ...] = ()

    @property
    def kind(self) -> Kind:
        return "table" if _kind(self.name) == "other" else _kind(self.name)

    @property
    def filename(self) -> str:
        return base_name(self.name)

    @property
    def answered(self) -> bool:
        return self.file is not None and self.owner.pairs.get(self.name) == self.file.id


@dataclass(frozen=True, slots=True)
class Submission:
    """A filing, a memorandum or a table alone, which gets one verdict, and the files that it reads.

    `company` is the name that a filing gives, which is known even while its table is not.
    """

    file: DroppedFile
    links: tuple[Link, ...] = ()
    company: str = ""

    @property
    def open_links(self) -> list[Link]:
        return [link for link in self.links if link.file is None]

    @property
    def uploads(self) -> dict[str, bytes]:
        """Its own files and no others, each under the name that the filing uses."""
        named = {link.name: link.file.content for link in self.links if link.file}
        return named | {self.file.path: self.file.content}


def labeled(files: Sequence[DroppedFile]) -> list[DroppedFile]:
    """The second file of a name is `filing.yaml #2`."""
    seen = Counter[str]()
    result = []
    for file in files:
        seen[file.path] += 1
        result.append(replace(file, label=file.path + f" #{seen[file.path]}" * (seen[file.path] > 1)))
    return result


def submissions(files: Sequence[DroppedFile]) -> list[Submission]:
    """In the order given. A file that a filing reads, or may read, is not a submission of its own."""
    pairing = _Pairing(files)
    filings = {file: pairing.submission(file) for file in files if file.kind == "filing"}
    # Files that only extend one another are left to be checked, so that their cycle is reported.
    links = [
        link
        for each in filings.values()
        if not any(link.file is each.file for link in each.links)
        for link in each.links
    ]
    read = {link.file for link in links} | pairing.supplements()
    read |= {each for link in links for each in link.candidates if not each.on_its_own}
    return [
        filings.get(file) or Submission(file)
        for file in files
        if file.kind == "memorandum"
        or pairing.is_whole_filing(file)
        or (file.kind != "other" and file not in read)
    ]


def _kind(name: str) -> Kind:
    if is_filing_name(name.strip()):
        return "filing"
    if is_memorandum_name(name.strip()):
        return "memorandum"
    return "table" if posixpath.splitext(name.strip())[1].lower() in _TABLE_SUFFIXES else "other"


def _original(name: str) -> str:
    """What the file may have been called before it was saved beside another of its name."""
    return _ANY_MARK.sub("", base_name(name)).casefold()


def _is_named(file: DroppedFile, name: str) -> bool:
    return base_name(file.path).casefold() == base_name(name).casefold()


def _is_copy(file: DroppedFile) -> bool:
    return _COPY_MARK.search(file.path) is not None


def _folders(owner: DroppedFile, name: str) -> set[str]:
    """Where the name leads. Files that were picked one by one have lost their folders."""
    path = posixpath.normpath(posixpath.join(owner.folder, name.strip().replace("\\", "/")))
    return {posixpath.dirname(path).casefold(), *[""] * (not owner.folder)}


class _Pairing:
    def __init__(self, files: Sequence[DroppedFile]) -> None:
        self.by_id = {file.id: file for file in files}
        self.documents: dict[DroppedFile, Node] = {}
        self.alike: dict[str, list[DroppedFile]] = defaultdict(list)
        self.claims: dict[str, list[tuple[DroppedFile, str]]] = defaultdict(list)
        for file in files:
            self.alike[_original(file.path)].append(file)
            with suppress(InputError):
                if file.kind == "filing":
                    self.documents[file] = parse_filing(file.content, file.path)
        for owner, document in self.documents.items():
            names = (_text(document, EXTENDS), *(_text(node) for node in table_nodes(document)))
            for name in dict.fromkeys(filter(None, names)):
                self.claims[_original(name)].append((owner, name))
        self.settled = {claim: self._settled(*claim) for claims in self.claims.values() for claim in claims}
        self.taken = set(self.settled.values())

    def submission(self, file: DroppedFile) -> Submission:
        if file not in self.documents:
            return Submission(file)
        links: list[Link] = []
        owners = {file.path: file}
        base: DroppedFile | None = file
        while base in self.documents and len(links) <= limits.EXTENDS_DEPTH:
            name = _text(self.documents[base], EXTENDS)
            if _kind(name) != "filing" or name in (link.name for link in links):
                break
            links.append(self._link(base, name))
            if base := links[-1].file:
                owners.setdefault(name, base)
        uploads = Submission(file, tuple(links)).uploads
        with suppress(InputError):
            if all(link.file for link in links):
                document = with_inherited(self.documents[file], Companions(uploads=uploads), [])
                named = {_text(node): owners[node.file] for node in table_nodes(document)}
                links += [self._link(owner, name) for name, owner in named.items()]
                # A review does not need the prior filing, so nothing is asked about it.
                name = _text(document, _PRIOR)
                if name and (prior := self._beside(file, name)) not in (None, file):
                    links.append(Link(file, name, prior))
        return Submission(file, tuple(links), self._company(file))

    def is_whole_filing(self, file: DroppedFile) -> bool:
        """One state's filing may be the base of another's."""
        return file in self.documents and stands_alone(_original(file.path), self.documents[file].plain())

    def supplements(self) -> set[DroppedFile | None]:
        """The tables of exhibits and studies, which a review does not read."""
        return {
            self._beside(owner, _text(named))
            for owner, document in self.documents.items()
            if isinstance(document.value, dict)
            for key, node in document.value.items()
            if key not in ("experience", *TABLE_KEYS)
            for named in file_nodes(node)
        }

    def _link(self, owner: DroppedFile, name: str) -> Link:
        if file := self.settled.get((owner, name)):
            return Link(owner, name, file)
        key = _original(name)
        free = [each for each in self.alike[key] if each not in self.taken and each is not owner]
        waiting = [claim for claim in self.claims[key] if not self.settled[claim]]
        if len(free) == len(waiting) == 1 and name not in owner.pairs and not _is_copy(owner):
            (file,) = free
            if _is_named(file, name) and not (file.folder or file.on_its_own) and file.drop != owner.drop:
                return Link(owner, name, file)
        return Link(owner, name, None, tuple(sorted(free, key=lambda each: each.drop != owner.drop)))

    def _settled(self, owner: DroppedFile, name: str) -> DroppedFile | None:
        """The user's answer or, where nobody else could mean it, the file that came with the filing."""
        if name in owner.pairs:
            return self.by_id.get(owner.pairs[name])
        file = self._beside(owner, name)
        if file is None or _is_copy(owner):
            return None
        others = [
            other
            for other, text in self.claims[_original(name)]
            if other is not owner
            and other.drop == file.drop
            and file.folder in _folders(other, text)
            and _is_named(file, text)
        ]
        # One company's filings share what they extend and, in a folder of their own, a table.
        shareable = file.kind == "filing" or bool(file.folder)
        if all(shareable and self._is_sibling(each, owner) for each in others):
            return file
        return None

    def _is_sibling(self, first: DroppedFile, second: DroppedFile) -> bool:
        repeated = first.folder == second.folder and _original(first.path) == _original(second.path)
        return self._company(first) == self._company(second) and not repeated

    def _company(self, filing: DroppedFile) -> str:
        return _text(self.documents[filing], "company", "name").strip()

    def _beside(self, owner: DroppedFile, name: str) -> DroppedFile | None:
        """The file of that name in the same drop, unless a second one there could be taken for it."""
        folders, key = _folders(owner, name), _original(name)
        other_names = {base_name(text).casefold() for _, text in self.claims[key]} - {
            base_name(name).casefold()
        }
        near = [
            each
            for each in self.alike[key]
            if each.drop == owner.drop
            and each.folder in folders
            and base_name(each.path).casefold() not in other_names
        ]
        return near[0] if len(near) == 1 and _is_named(near[0], name) else None


def _text(node: Node, *path: str) -> str:
    value = node.find(path).value
    return value if isinstance(value, str) else ""
