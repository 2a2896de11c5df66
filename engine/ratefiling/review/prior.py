"""The filing that came before: its own file recalculated, or its memorandum."""

from dataclasses import replace
from pathlib import Path

from ratefiling.files.text import read_bytes, read_text
from ratefiling.files.yaml_reader import parse_document
from ratefiling.filing.model import Filing
from ratefiling.findings import InputError, invalid, refusal
from ratefiling.loading.load import load_document, load_uploaded
from ratefiling.phrases import quoted
from ratefiling.review.verification.memorandum import RESULT_DIFFERS, review_memorandum
from ratefiling.rules.catalog import Catalog
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result

_SUPPLEMENTS = ("prior", "letterhead", "studies", "exhibits")


def memorandum_filing(data: bytes, file: str, catalog: Catalog) -> Filing:
    """The filing attached to a memorandum. Raises `InputError` unless it gives the filed results."""
    review = review_memorandum(data, file, catalog)
    problems = [finding for _, finding in review.all_findings() if finding.code == RESULT_DIFFERS]
    if problems or review.filing is None:
        raise InputError(invalid(each.statement, each.location) for each in problems or review.findings)
    return review.filing


def prior_result(filing: Filing) -> Result | None:
    """The results of the filing's `prior`. Raises `InputError` when they cannot be compared with its own."""
    request = filing.prior
    if request is None:
        return None
    # A memorandum names the filer's own rule only by its id.
    catalog = Catalog([*request.rules, *[filing.rule.file.parent] * filing.own_rule])
    file, uploads = request.file, request.uploads
    try:
        if file.lower().endswith(".pdf"):
            data = read_bytes(Path(file)) if uploads is None else uploads[file]
            prior = memorandum_filing(data, file, catalog)
        elif uploads is None:
            prior = _without_supplements(Path(file), catalog)
        else:
            prior = load_uploaded(file, uploads, catalog)
        result = calculate_filing(prior).require_valid()
    except InputError as error:
        message = "The prior filing cannot be used, for the reasons below. Fix it, or remove this key."
        raise InputError([invalid(message, request.location), *error.problems]) from None
    if prior.rule.id != filing.rule.id:
        message = f"The prior filing is under {quoted(prior.rule.id)}, not {quoted(filing.rule.id)}."
        raise refusal(f"{message} Name one under the same rule.", request.location)
    if prior.effective_date and filing.effective_date and prior.effective_date > filing.effective_date:
        message = f"The prior filing takes effect on {prior.effective_date}, after this one."
        raise refusal(f"{message} Name an earlier one, or correct the effective date.", request.location)
    return result


def _without_supplements(path: Path, catalog: Catalog) -> Filing:
    """Files that change no result need not be kept, least of all every filing before this one."""
    document, problems = parse_document(read_text(path), str(path))
    if problems:
        raise InputError(problems)
    if isinstance(document.value, dict):
        kept = {key: node for key, node in document.value.items() if key not in _SUPPLEMENTS}
        document = replace(document, value=kept)
    return load_document(document, catalog, folder=path.parent)
