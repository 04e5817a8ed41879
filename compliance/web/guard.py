"""Only this page, on this computer, may talk to the server."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from compliance import limits

_HEADERS = {
    "content-security-policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    "x-content-type-options": "nosniff",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
}


class TooLarge(Exception):
    pass


class Guard:
    """The Host header stops a rebound name, and Origin stops another site's page."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app, self.hosts = app, {f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        foreign = scope["path"] != "/" and headers.get("sec-fetch-site", "none") not in ("same-origin", "none")
        if host not in self.hosts or headers.get("origin", f"http://{host}") != f"http://{host}" or foreign:
            return await PlainTextResponse("Open the page at the address that was printed.", 403)(scope, receive, send)

        async def guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self.app(scope, receive, guarded)


async def capped_body(request: Request) -> bytes:
    """Counted as it arrives, since a request need not state its length truly."""
    stated, body = request.headers.get("content-length", "0"), bytearray()
    if not stated.isdigit() or int(stated) > limits.UPLOAD_BYTES:
        raise TooLarge
    async for chunk in request.stream():
        body += chunk
        if len(body) > limits.UPLOAD_BYTES:
            raise TooLarge
    return bytes(body)
