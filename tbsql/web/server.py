"""`serve`: open the port, say where the app is, and run it. This file imports none of the app's packages."""

import re
import secrets
import socket
from contextlib import suppress
from importlib.util import find_spec
from ipaddress import ip_address
from typing import Any, Unpack

import tbsql

PORT = 8300

_PACKAGES = ("fastapi", "uvicorn", "ruamel")
_LONGEST_ADDRESS = 2**19  # bytes; a page's address holds its reform


def serve(
    system: str | None = None,
    data: object = None,
    *,
    host: str = "127.0.0.1",
    port: int | None = None,
    token: str | None = None,
    **options: Unpack[tbsql.RunOptions],
) -> None:
    """Run the app and its HTTP API until interrupted. The options are those of `run`, and make the baseline.

    Without `system` it offers the built-in systems, or those of `project`. On a `host` that other machines can reach,
    every request needs `token`, which is made up if none is given. See docs/app.md.
    """
    if missing := [name for name in _PACKAGES if not find_spec(name)]:
        hint = "Install it with: pip install 'tbsql[app]'"
        raise tbsql.ModelError(f"tbsql serve needs {missing[0]}, which is not installed.", hint=hint)
    import uvicorn

    from tbsql.web.app import create_app

    token = token_for(host, token)
    keywords: dict[str, Any] = dict(options)
    app = create_app(system, data, keywords, token)
    with _listening(host, port) as listener, suppress(KeyboardInterrupt), tbsql.watching(lambda _: None):
        print(f"The app is at {_address(host, listener, token)}\nPress Ctrl+C to stop it.", flush=True)
        limits: dict[str, Any] = {"h11_max_incomplete_event_size": _LONGEST_ADDRESS, "timeout_graceful_shutdown": 2}
        config = uvicorn.Config(app, http="h11", ws="none", log_level="warning", proxy_headers=False, **limits)
        uvicorn.Server(config).run([listener])


def is_local(host: str) -> bool:
    """Whether this name or address can only mean the machine itself."""
    try:
        return host == "localhost" or ip_address(host).is_loopback
    except ValueError:
        return False


def token_for(host: str, given: str | None) -> str | None:
    if given and not re.fullmatch(r"[\w-]{16,}", given, re.ASCII):
        raise tbsql.ModelError("A token has at least 16 characters, which may be letters, digits, - and _.")
    return given or (None if is_local(host) else secrets.token_urlsafe(24))


def _listening(host: str, port: int | None) -> socket.socket:
    """If no port is asked for and the usual one is taken, any free one will do."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, PORT if port is None else port), family=family)
    except (OSError, OverflowError) as error:
        if port is None:
            return _listening(host, 0)
        cause = str(getattr(error, "strerror", None) or error).partition(" (")[0]
        message = f"The app cannot listen on {host}, port {port}: {cause}."
        raise tbsql.ModelError(message, hint="Choose another with --port.") from None


def _address(host: str, listener: socket.socket, token: str | None) -> str:
    name = socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{name}:{listener.getsockname()[1]}/" + (f"?token={token}" if token else "")
