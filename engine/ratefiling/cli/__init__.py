"""The `ratefiling` command. It parses arguments, calls `api` and prints. Each command has its own module."""

import atexit
import gc
import io
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import typer

# Each is a module of this package, which has a function of the same name or else a group called `app`.
_COMMANDS = ("memo", "init", "calc", "check", "serve", "rules", "study")


def main(arguments: Sequence[str] | None = None) -> None:
    """Run the command, and exit with its status."""
    if arguments is None:
        # Nearly everything imported lives until exit. Collecting less often, and not at exit, saves a
        # fifth of a cold check's CPU time, so it is set before the imports below.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
    from ratefiling.cli.console import INVALID, report_problems, showing_progress
    from ratefiling.findings import InputError

    for stream in (sys.stdout, sys.stderr):
        # On Windows, a redirected stream uses a code page that lacks most of a formula's symbols.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with showing_progress():
            _build_app(sys.argv[1:] if arguments is None else arguments)(arguments, prog_name="ratefiling")
    except InputError as error:
        report_problems(error.problems)
        sys.exit(INVALID)


def _build_app(arguments: Sequence[str]) -> "typer.Typer":
    """When the arguments begin with a command, the others are left out, so that it starts sooner."""
    import typer

    from ratefiling.cli.options import global_options

    app = typer.Typer(
        callback=global_options,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    for name in [name for name in arguments[:1] if name in _COMMANDS] or _COMMANDS:
        module = import_module(f"ratefiling.cli.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command(name)(getattr(module, name))
    return app
