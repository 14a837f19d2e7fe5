"""The ways in which a download fails, which its steps answer differently."""

from coorte.errors import CoorteError


class DownloadError(CoorteError):
    """A download that cannot go on."""


class UnavailableError(DownloadError):
    """No usable reply now; a later run may get one."""


class RefusedError(UnavailableError):
    """A request that may succeed if it asks for less."""


class MissingError(DownloadError):
    """The address holds nothing that can be read, and trying again will not help."""


class ForbiddenError(MissingError):
    """The server turns this program away. What it holds is unknown, and a browser may get it."""
