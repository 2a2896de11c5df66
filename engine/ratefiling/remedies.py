"""What to do about a finding, held as data, with its wording for each kind of reader."""

from dataclasses import dataclass
from enum import Enum
from typing import Literal, NamedTuple

Reader = Literal["terminal", "page", "regulator"]


class Wordings(NamedTuple):
    """Templates over a remedy's `subject` and `detail`. A reader who cannot act on a remedy gets none.

    The terminal may name options and a filing's keys. The page names its own controls. The regulator's
    wording is addressed to the filer, and names neither.
    """

    terminal: str
    page: str
    regulator: str = ""


# `subject` is a column's name, and `detail` the header that may hold it.
_MAP_HEADER = 'give --column {assignment}, or {subject}: "{detail}" under columns: in a filing'


class Action(Enum):
    # Reading a table
    EDIT = Wordings("{detail}", "{detail}")
    CHOOSE_SHEET = Wordings("Choose one, with --sheet or with sheet: in the filing.", "Choose one.")
    CHOOSE_HEADER = Wordings(
        f"Check that this is right. To choose the other, {_MAP_HEADER}. Naming either one ends this warning.",
        "Check that this is right, and choose the header to use.",
    )
    MAP_HEADER = Wordings(
        f'If it is meant for {{subject}}, rename it "{{subject}}". Or {_MAP_HEADER}.',
        "If it holds that input, choose it as the header, or rename it.",
    )
    ADD_COLUMN = Wordings(
        'Add a column named "{subject}", or name the one that holds it with --column "{subject}=HEADER" '
        "or columns:.",
        "Add a column for it, or choose the header that holds it.",
        "Provide it.",
    )
    SUPPLY_INPUT = Wordings(
        'Add a column named "{subject}", name the one that holds it with --column "{subject}=HEADER" or '
        "columns:, or give one value for every case with --set or inputs:.",
        "Add a column for it, choose the header that holds it, or enter one value for every case.",
        "Provide it for each case.",
    )
    NAME_CASES = Wordings(
        'Add a "case" column, name the one that you have with --column case=HEADER or columns:, '
        "or put case: {{each_row: true}} under columns: in a filing.",
        'Name each row\'s case in a "case" column, or choose the header that names the cases.',
        "Identify the case on each row.",
    )
    NAME_CASES_FROM = Wordings(
        f'If "{{detail}}" names the cases, {_MAP_HEADER}. Otherwise add a "case" column.',
        'If "{detail}" names the cases, choose it as their header. Otherwise name each row\'s case.',
        "Identify the case on each row.",
    )
    NAME_CASES_APART = Wordings(
        "If they are different cases, give them different names, or put case: {{each_row: true}} under "
        "columns: in a filing.",
        "If they are different cases, give them different names.",
        "If they are different cases, give them different names.",
    )
    READ_OTHER_SHEET = Wordings(
        "To have it tested, give it a column in the table, or name the sheet under assumptions. If it does "
        'not matter, give --ignore-column "{detail}", or list it under ignore_columns.',
        "To have it tested, give it a column in the table.",
        "State the proposed rate with each case's experience.",
    )
    USE_OR_IGNORE = Wordings(
        "If it holds an input or a submitted figure, rename it, or map it with --column or columns:. If it "
        'does not matter, give --ignore-column "{detail}", or list it under ignore_columns.',
        "If it holds an input, choose it as that input's header, or rename it.",
        "State what it holds.",
    )
    FILTER_OR_IGNORE = Wordings(
        'To keep one, give --where "{detail}={subject}". If the rows belong together, give --ignore-column '
        '"{detail}", or list it under ignore_columns.',
        "If the rows do not belong together, remove some or give their cases different names.",
        "Confirm that this experience belongs in one case.",
    )
    NAME_YEARS = Wordings(
        'Say which years they are, as in --column "{detail}", or {subject} under columns: in a filing. '
        "Or put the years in the headers.",
        "Put the years in the headers.",
        "Identify the year of each column.",
    )
    ADD_LABEL = Wordings(
        'Add what is missing, name the label that holds it as in --column "{subject}=LABEL" or columns:, or '
        "give one value for every case with --set or inputs:.",
        "Add what is missing, or enter one value for every case.",
        "Provide it for each case.",
    )
    CHOOSE_LAYOUT = Wordings(
        "{detail} If it is laid out another way, say so with --layout or layout:.", "{detail}"
    )
    FILTER_BLANKS = Wordings(
        'Fill it in. Or add --where "{subject}=" to keep rows with a blank, or --where "{subject}!=" to '
        'leave them out (in Python, list "" or "!=").',
        "Fill it in, or choose whether the filter keeps rows with a blank.",
        "Fill it in.",
    )

    # Adding up an extract
    ADD_UP_ROWS = Wordings(
        "Give each year one row. Or, to have the rows added up, put extract: in a filing, with the header of "
        "each row's year, quarter or month, as in extract: {{period: Quarter}}.",
        "Give each year one row. Or, to have the rows added up, choose “Change how it is read”.",
        "Provide one row for each case and year.",
    )
    ADD_UP_STUDY_ROWS = Wordings(
        "If they are parts of one {subject}, give --add-up (add_up in Python or under options:). If one "
        'replaces another, as a later valuation does, keep one with --where "HEADER=VALUE".',
        "Give each {subject} one row.",
    )
    DECLARE_ROLL_UP = Wordings(
        *["Under extract, add roll_up: {{{subject}: sum}}, or end or average in place of sum."] * 2
    )
    APPLY_FACTOR = Wordings(
        *["Give one for the year, or apply each row's factor in a formula under extract.derive."] * 2
    )
    COMPLETE_YEAR = Wordings(
        "Add the other months, set extract.year_end, or leave these out with extract.where.",
        "Add the other months, change the end of the year, or leave these out.",
        "Provide whole years of experience.",
    )
    GROUP_ACCOUNTS = Wordings(
        'Add a "case" column, or group them under cases: in a filing. For one case, write accounts: others.',
        'Name each row\'s case in a "case" column.',
        "Identify the accounts of each case.",
    )

    # Reading a filing
    WRITE_FILING = Wordings(
        "A filing has keys such as rule: and experience:. For a table alone, give --rule.",
        "A filing has keys such as rule: and experience:. A table alone is a CSV file or a workbook.",
        "Provide the filing.",
    )
    ADD_EXPERIENCE = Wordings(
        "Name a table under experience:, or give one case's inputs:.",
        "Add the experience.",
        "Provide the experience.",
    )
    ADD_INPUT = Wordings("Add {subject} to inputs:, or to a table. {detail}", "{detail}", "Provide it.")
    MOVE_TO_INPUTS = Wordings("Give it under inputs:.", "Enter it as an input.")
    OVERRIDE_PARAMETER = Wordings(
        "To change it, use overrides: in a filing.", "To change it, override the parameter."
    )
    USE_COMMAND_LINE = Wordings(
        "To include it, use the command line.", "To include it, use the command line."
    )

    # Finding the rule
    OMIT_RULE = Wordings("Leave out --rule, which is for bare tables.", "Choose a rule only for a table.")
    CHOOSE_RULE = Wordings("Add --rule ID (see ratefiling rules list), or name a filing.", "Choose one.")
    ADD_RULES = Wordings(
        "For a rule of your own, add --rules FOLDER, or give its folder's path.",
        "For a rule of your own, start the page with ratefiling serve --rules FOLDER.",
    )
    CHECK_EFFECTIVE_DATE = Wordings(
        "Check effective_date, or pin a version with rule_version.",
        "Check the effective date.",
        "Confirm the effective date.",
    )

    # Calculating
    ENTER_INPUT = Wordings("Enter {detail}.", "Enter {detail}.", "Provide {detail}.")
    GIVE_YEARS = Wordings(
        "Give a row for each, with its year.", "Give a row for each, with its year.", "Provide it by year."
    )
    MARK_PROJECTED = Wordings(
        "Remove the year, or correct it or the filing's date. If it is a forecast, mark its row projected.",
        "Remove the year, or correct it or the filing's date. If it is a forecast, mark it projected.",
        "Provide actual experience for completed years, and identify any that is projected.",
    )
    USE_CALENDAR_YEARS = Wordings(
        "Remove extract.year_end.", "End each year on December 31.", "Provide it by calendar year."
    )
    ADD_RECENT_YEARS = Wordings(*["Provide the later years, or explain why they are left out."] * 3)
    VERIFY_RULE = Wordings(
        "Read it against the regulation before relying on it.",
        "Read it against the regulation before relying on it.",
        "Show that it follows the regulation.",
    )

    # Completing the memorandum
    WRITE_DISCLOSURES = Wordings("Under narrative, add {subject}.", "Fill in each one.", "Provide them.")
    IDENTIFY_ACTUARY = Wordings("Under actuary, add {subject}.", "Fill in the actuary's details.")
    WRITE_SECTION = Wordings("Add narrative.{subject}: {detail}", "{detail}", "Provide that section.")

    # Reviewing a submission
    REQUEST = Wordings("Ask the filer for {subject}.", "Ask the filer for {subject}.", "Provide {subject}.")
    OBTAIN_RULE = Wordings(
        "Get its folder from a source that you trust, and add it with --rules.",
        "Get its folder from a source that you trust, and start the page with serve --rules FOLDER.",
        "Provide the rule that was used.",
    )
    COMPARE_RULES = Wordings(
        "Ask the filer for their rule, and compare the two with rules diff.",
        "Ask the filer for their rule.",
        "Provide the rule that was used.",
    )


@dataclass(frozen=True, slots=True)
class Remedy:
    """An action, with the input, header or section that it concerns, and any further words."""

    action: Action
    subject: str = ""
    detail: str = ""

    def worded(self, reader: Reader) -> str:
        template: str = getattr(self.action.value, reader)
        # Between double quotes, a shell would take the $ in "Premium ($000)" for a variable.
        mark = "'" if "$" in self.detail and "'" not in self.detail else '"'
        assignment = f"{mark}{self.subject}={self.detail}{mark}"
        return template.format(subject=self.subject, detail=self.detail, assignment=assignment)


def edit(advice: str) -> Remedy:
    """A correction to the user's own file, which reads the same in a terminal and on the page."""
    return Remedy(Action.EDIT, detail=advice)
