"""Fixing the structure tree that WeasyPrint writes, so that it meets PDF/UA-1 (ISO 14289-1).

WeasyPrint tags every box of its layout. A reader needs the document's structure and no more. The objects
here are pydyf's: an element is a dictionary whose `S` is its type and whose `K` lists its children, each a
reference or the number of a run of content on the page.
"""

from collections.abc import Iterator
from typing import Any

import pydyf

POINTS_PER_PIXEL = 0.75
# Boxes of the layout, which give way to what they hold.
_MEANINGLESS = ("/Span", "/NonStruct")
_ROW_GROUPS = ("/THead", "/TBody", "/TFoot")
_CELLS = ("/TH", "/TD")
_HEADINGS = {f"/H{level}": level for level in range(1, 7)}


def fix_tags(tree: "StructureTree") -> None:
    tree.flatten(tree.document)
    # The levels, as written, of the headings that the current one stands under.
    outline: list[int] = []
    for element in tree.walk(tree.document):
        if element["S"] == "/Table":
            _fix_table(tree, element)
        elif element["S"] == "/LI":
            _fix_list_item(tree, element)
        elif element["S"] == "/Figure":
            _fix_bounds(element, tree.resolve(element["Pg"]))
        elif level := _HEADINGS.get(element["S"]):
            # No level may be skipped (7.4.2).
            outline = [*(each for each in outline if each < level), level]
            element["S"] = f"/H{len(outline)}"
    tree.relink()


class StructureTree:
    def __init__(self, pdf: Any) -> None:
        self.pdf = pdf
        self.root = self.resolve(pdf.catalog["StructTreeRoot"])
        self.document = self.resolve(self.root["K"][0])
        self._owners = self.resolve(self.root["ParentTree"])["Nums"][1::2]

    def resolve(self, reference: bytes) -> Any:
        return self.pdf.objects[int(reference.split()[0])]

    def stream(self, page: bytes) -> Any:
        """The items of a page's content."""
        return self.resolve(self.resolve(page)["Contents"]).stream

    def owners(self, page: bytes) -> Any:
        """The element that each of a page's runs of content belongs to."""
        return self._owners[self.resolve(page)["StructParents"]]

    def children(self, element: Any) -> list[Any]:
        kids = (self.resolve(each) for each in element["K"] if not isinstance(each, int))
        return [each for each in kids if "S" in each]

    def walk(self, element: Any) -> Iterator[Any]:
        """In reading order."""
        yield element
        for child in self.children(element):
            yield from self.walk(child)

    def flatten(self, element: Any) -> None:
        kids = []
        for kid in element["K"]:
            child = {} if isinstance(kid, int) else self.resolve(kid)
            if "S" in child:
                self.flatten(child)
            if child.get("S") in _MEANINGLESS and "Pg" in element and not self._has_annotation(child):
                kids += child["K"]
            else:
                kids.append(kid)
        element["K"][:] = kids

    def _has_annotation(self, element: Any) -> bool:
        return any(not isinstance(each, int) and "Obj" in self.resolve(each) for each in element["K"])

    def relink(self) -> None:
        """Point each element and each run of content at its parent, and drop what is not in the tree."""
        kept, owners = set[int](), dict[tuple[bytes, int], Any]()
        for element in self.walk(self.document):
            kept.add(element.number)
            owners |= {(element["Pg"], kid): element for kid in element["K"] if isinstance(kid, int)}
            for child in self.children(element):
                child["P"] = element.reference
        for each in self.pdf.objects:
            if each.number not in kept and isinstance(each, dict) and each.get("Type") == "/StructElem":
                # Emptied, since pydyf writes a wrong index when an object is freed.
                each.clear()
        for page in self.pdf.page_references:
            runs = self.owners(page)
            found = [owners.get((page, run)) for run in range(len(runs))]
            runs[:] = [each.reference if each else "null" for each in found]
            _mark_pagination(self.stream(page), {run for run, each in enumerate(found) if not each})


def _mark_pagination(stream: list[Any], runs: set[int]) -> None:
    """The running header and footer are artifacts, which a screen reader skips (7.8)."""
    for index, each in enumerate(stream):
        if isinstance(each, dict) and each.get("MCID") in runs:
            stream[index - 1 : index + 1] = "/Artifact", "<</Type /Pagination>>"


def _fix_list_item(tree: StructureTree, item: Any) -> None:
    """An item holds only its label and its body (7.6)."""
    children = tree.children(item)
    labels = [each.reference for each in children if each["S"] == "/Lbl"]
    rest = [each for each in item["K"] if each not in labels]
    bodies = [each for each in children if each["S"] == "/LBody"]
    if len(rest) == len(bodies) <= 1:
        return
    for each in bodies:
        each["S"] = "/Div"
    body = pydyf.Dictionary({"Type": "/StructElem", "S": "/LBody", "K": pydyf.Array(rest), "Pg": item["Pg"]})
    tree.pdf.add_object(body)
    item["K"][:] = *labels, body.reference


def _fix_bounds(figure: Any, page: Any) -> None:
    """WeasyPrint gives them in CSS pixels from the top of the page, and not in points from its foot."""
    left, top, right, bottom = (each * POINTS_PER_PIXEL for each in figure["A"]["BBox"])
    height = page["MediaBox"][3]
    figure["A"]["BBox"][:] = left, height - bottom, right, height - top


def _fix_table(tree: StructureTree, table: Any) -> None:
    """Give each header cell its scope (7.5). A table without any only lays things out, and is no table."""
    groups = [each for each in tree.children(table) if each["S"] in _ROW_GROUPS]
    rows = [row for group in (table, *groups) for row in tree.children(group) if row["S"] == "/TR"]
    cells = [[cell for cell in tree.children(row) if cell["S"] in _CELLS] for row in rows]
    if not any(cell["S"] == "/TH" for row in cells for cell in row):
        for each in (table, *groups, *rows, *(cell for row in cells for cell in row)):
            each["S"] = "/Div"
            each.pop("A", None)
        return
    for row in cells:
        scope = "/Row" if any(cell["S"] == "/TD" for cell in row) else "/Column"
        for cell in row:
            # WeasyPrint names each cell's headers, but writes no index in which to look the names up.
            cell.pop("ID", None)
            cell["A"].pop("Headers", None)
            if cell["S"] == "/TH":
                cell["A"]["Scope"] = scope
            elif len(cell["A"]) == 1:
                del cell["A"]
