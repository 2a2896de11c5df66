"""The page, served on the loopback address."""

import errno
import logging
import os
import socket
import sys

from waitress.server import BaseWSGIServer, create_server

from ratefiling.findings import Location, refusal
from ratefiling.rules.catalog import Catalog
from ratefiling.web.app import create_app
from ratefiling.web.exchange import REQUEST_BYTES

LOOPBACK = "127.0.0.1"


def open_server(catalog: Catalog, port: int) -> tuple[BaseWSGIServer, str]:
    """A server that is listening but not yet running, and its address. Port 0 takes any that is free."""
    app = create_app(catalog)
    listener = _listener(port)
    # Quick typing queues requests, which is no cause for a warning.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        app,
        sockets=[listener],
        ident="ratefiling",
        # Past these two sizes, waitress would move a request or a response to a temporary file.
        inbuf_overflow=sys.maxsize,
        outbuf_overflow=sys.maxsize,
        # Each read waits for its turn behind a long calculation, so a draft should take few.
        recv_bytes=2**20,
        # Above the page's own limit, so that a near miss gets the page's own message.
        max_request_body_size=2 * REQUEST_BYTES,
        log_socket_errors=False,
    )
    assert isinstance(server, BaseWSGIServer)
    return server, f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def _listener(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            message = (
                f"Port {port} is taken, perhaps by another ratefiling serve. Stop that, or choose another."
            )
        else:
            message = f"Port {port} cannot be used: {os.strerror(error.errno or 0)}. Choose another."
        raise refusal(message, Location("--port")) from None
