"""HTTP with timeouts, retries and a cache that holds only replies that could be read.

The retries are not urllib3's, which end once the headers are in and so miss a cut body or an error page sent as 200.
"""

import ssl
import time
from collections.abc import Callable
from itertools import count
from typing import TypeVar
from urllib.parse import urlsplit

import requests
from urllib3.exceptions import InvalidHeader
from urllib3.util import Retry

from coorte import __version__
from coorte.download.cache import Cache, Receipt
from coorte.download.errors import ForbiddenError, MissingError, RefusedError, UnavailableError
from coorte.download.settings import Patience

T = TypeVar("T")

# What a parser raises on a reply that is cut, or of another shape than it expects.
_UNREADABLE = (ValueError, LookupError, TypeError, AttributeError)
_PASSING_STATUSES = (408, 429)
_ABSENT_STATUSES = (404, 410)
# The aggregates service answers 500 to a query over its limit, as it does to a passing fault.
_TOO_MUCH_STATUSES = (400, 413, 414, 500, 504)
_OFFLINE = "Is this computer offline?"
_CERTIFICATE = (
    "An office proxy or an antivirus that inspects HTTPS puts its own certificate in the site's place. Ask whoever runs"
    " the network for its root certificate as a PEM file, and set the variable REQUESTS_CA_BUNDLE to that file's path."
    " If there is none, check this computer's date."
)
_TLS = "A proxy or firewall may stand in the way. If this network has a proxy, set HTTPS_PROXY to its http:// address."
_PROXY = "Check the address, user and password of the proxy, in the variable HTTPS_PROXY or the system's settings."


class _FailedTryError(Exception):
    def __init__(self, cause: str, *, pause: float = 0, may_be_too_much: bool = False, advice: str = _OFFLINE) -> None:
        super().__init__(cause)
        self.advice = advice
        self.pause = pause
        self.may_be_too_much = may_be_too_much


class Client:
    def __init__(self, cache: Cache, patience: Patience, say: Callable[[str], None], *, refresh: bool = False) -> None:
        self.receipts: dict[str, Receipt] = {}
        self._cache = cache
        self._patience = patience
        self._say = say
        self._refresh = refresh
        self._hosts_reached: set[str] = set()
        self._session = requests.Session()
        self._session.headers["User-Agent"] = f"coorte/{__version__}"

    def close(self) -> None:
        self._session.close()

    def get(self, address: str, parse: Callable[[bytes], T], *, can_split: bool = False, is_page: bool = False) -> T:
        """The parsed reply. With `can_split`, a second failure that its size may explain raises RefusedError."""
        if (address in self.receipts or not self._refresh) and (cached := self._cache.load(address)):
            try:
                result = parse(cached[1])
            except _UNREADABLE:
                self._cache.forget(address)
            else:
                self.receipts[address] = cached[0]
                return result
        for tries in count(1):
            try:
                body = self._request(address, can_split)
                result = _parse(body, parse, is_page)
                break
            except _FailedTryError as failure:
                self._pause_or_give_up(address, failure, tries, can_split)
        self.receipts[address] = self._cache.store(address, body)
        return result

    def forget(self, address: str) -> None:
        self._cache.forget(address)
        self.receipts.pop(address, None)

    def _request(self, address: str, can_split: bool) -> bytes:
        timeout = (self._patience.connect_seconds, self._patience.read_seconds)
        try:
            with self._session.get(address, timeout=timeout, stream=True) as response:
                self._hosts_reached.add(urlsplit(address).netloc)
                status = response.status_code
                if status == 200:
                    return response.content
        except requests.ReadTimeout:
            self._hosts_reached.add(urlsplit(address).netloc)
            raise _FailedTryError(f"no reply in {timeout[1]:g} s", may_be_too_much=True) from None
        except requests.exceptions.ProxyError as error:
            raise _FailedTryError(f"the proxy failed: {_describe(error)}", advice=_PROXY) from None
        except requests.exceptions.SSLError as error:
            if isinstance(cause := _innermost(error), ssl.SSLCertVerificationError):
                host = urlsplit(address).netloc
                raise UnavailableError(
                    f"The TLS certificate of {host} is not trusted ({cause.verify_message}). {_CERTIFICATE}"
                ) from None
            raise _FailedTryError(f"the TLS connection failed: {_describe(error)}", advice=_TLS) from None
        except requests.RequestException as error:
            raise _FailedTryError(_describe(error)) from None
        may_be_too_much = status in _TOO_MUCH_STATUSES
        if status >= 500 or status in _PASSING_STATUSES or (may_be_too_much and can_split):
            raise _FailedTryError(f"HTTP {status}", pause=_retry_after(response), may_be_too_much=may_be_too_much)
        if status in _ABSENT_STATUSES or may_be_too_much:
            raise MissingError(f"{address} answered HTTP {status}")
        raise ForbiddenError(f"{address} refused this program with HTTP {status}")

    def _pause_or_give_up(self, address: str, failure: _FailedTryError, tries: int, can_split: bool) -> None:
        patience = self._patience
        host = urlsplit(address).netloc
        is_last = tries > patience.retries
        if host not in self._hosts_reached and (tries >= 2 or is_last):
            raise UnavailableError(f"Cannot reach {host} ({failure}). {failure.advice}")
        if can_split and failure.may_be_too_much and (tries >= 2 or is_last):
            raise RefusedError(f"{address} was refused: {failure}.")
        if is_last:
            raise UnavailableError(f"{address} failed {tries} time(s), last with: {failure}.")
        if failure.pause > patience.longest_pause_seconds:
            raise UnavailableError(f"{host} answered {failure} and asks to wait {failure.pause:.0f} s.")
        back_off = min(patience.first_pause_seconds * 2 ** (tries - 1), patience.longest_pause_seconds)
        pause = max(failure.pause, back_off)
        self._say(f"{host}: {failure}; trying again in {pause:.0f} s")
        time.sleep(pause)


def _parse(body: bytes, parse: Callable[[bytes], T], is_page: bool) -> T:
    if not is_page and body[:200].removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<"):
        raise _FailedTryError("an HTML page in place of data")
    try:
        return parse(body)
    except _UNREADABLE as error:
        raise _FailedTryError(f"a reply that is cut or of another shape ({type(error).__name__}: {error})") from None


def _retry_after(response: requests.Response) -> float:
    try:
        return Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    except InvalidHeader:
        return 0


def _describe(error: BaseException) -> str:
    if isinstance(error, requests.exceptions.ChunkedEncodingError):
        return "a reply that was cut short"
    error = _innermost(error)
    return getattr(error, "strerror", None) or str(error) or type(error).__name__


def _innermost(error: BaseException) -> BaseException:
    """The outer causes repeat the address and name objects in memory."""
    while cause := error.__cause__ or error.__context__:
        error = cause
    return error
