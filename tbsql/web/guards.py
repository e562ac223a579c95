"""Who may ask: this machine's own pages and programs, or whoever has the token. And how much one request may hold."""

from secrets import compare_digest

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tbsql.web.remarks import Refused
from tbsql.web.server import is_local

LARGEST_BODY = 200_000  # bytes

_HEADERS = {
    "content-security-policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "cache-control": "no-store",
    "referrer-policy": "same-origin",  # an address holds the reform
    "x-content-type-options": "nosniff",
}


class Guard:
    def __init__(self, app: ASGIApp, token: str | None) -> None:
        self.app, self.token = app, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        try:
            answer = self._admit(Request(scope))
        except Refused as refusal:
            answer = refusal.response()
        return await (answer or self.app)(scope, receive, send_with_headers)

    def _admit(self, request: Request) -> Response | None:
        """Refuse the request, or answer it here, or let it through with None."""
        host = request.headers.get("host", "").lower()
        # Any site can point a name of its own at 127.0.0.1. With a token it gains nothing, as it has no cookie.
        if not self.token and not is_local(_without_port(host)):
            raise Refused(403, "The app answers only as 127.0.0.1 or localhost.")
        _check_origin(request, host)
        cookie = f"tbsql_token_{host.rpartition(':')[2] if host[-1:].isdigit() else ''}"  # ports share their cookies
        if self.token and self._is_token(request.query_params.get("token")) and request.method == "GET":
            rest = request.url.remove_query_params("token")
            entered = RedirectResponse(f"/{rest.path.lstrip('/')}?{rest.query}".rstrip("?"), 303)
            entered.set_cookie(cookie, self.token, httponly=True, samesite="lax")
            return entered
        shown = (request.cookies.get(cookie), request.headers.get("authorization", "").removeprefix("Bearer "))
        if self.token and not any(map(self._is_token, shown)):
            hint = "Open the address that tbsql serve printed, or send `Authorization: Bearer TOKEN`."
            raise Refused(401, "This needs the app's token.", hint)
        _check_size(request)
        return None

    def _is_token(self, given: str | None) -> bool:
        return compare_digest((given or "").encode(), (self.token or "").encode())


def _without_port(host: str) -> str:
    name, colon, port = host.rpartition(":")
    return (name if colon and port.isdigit() else host).strip("[]")


def _check_origin(request: Request, host: str) -> None:
    """A link from elsewhere may open a page. No other site may ask for anything else."""
    origin = request.headers.get("origin")
    is_foreign = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
    is_link = request.method == "GET" and request.headers.get("sec-fetch-dest") == "document"
    if (is_foreign and not is_link) or (origin is not None and origin.lower().partition("://")[2] != host):
        raise Refused(403, "The app answers only its own pages.")


def _check_size(request: Request) -> None:
    if "transfer-encoding" in request.headers:
        raise Refused(411, "A request must state its Content-Length.")
    if int(request.headers.get("content-length") or 0) > LARGEST_BODY:
        raise Refused(413, f"A request may hold at most {LARGEST_BODY:,} bytes.")
