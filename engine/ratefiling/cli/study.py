"""`ratefiling study`. Its commands are built when asked for, since the methods load pandas."""

from typing import Any

import typer
from typer.core import TyperGroup

from ratefiling.cli.console import show


class _Methods(TyperGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        from ratefiling.credibility import METHODS

        return list(METHODS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        from ratefiling.api.studies import find_method
        from ratefiling.cli.study_command import command_for

        return command_for(find_method(cmd_name))


app = typer.Typer(cls=_Methods, subcommand_metavar="METHOD [TABLE] ...", rich_markup_mode=None)


@app.callback(invoke_without_command=True)
def study(context: typer.Context) -> None:
    """Measure how credible a body of experience is.

    With no method, lists the methods.
    """
    if context.invoked_subcommand is None:
        from ratefiling.documents.study.formats import methods_text

        show(methods_text())
