"""Replies that are archives."""

import io
import zipfile
import zlib

# Far above IBGE's largest: a state's mesh is some tens of megabytes.
MAX_UNZIPPED_BYTES = 1_000_000_000


def unzip(body: bytes) -> dict[str, bytes]:
    """The members by name. Raises ValueError if the archive is cut or damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(body)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            if sum(member.file_size for member in members) > MAX_UNZIPPED_BYTES:
                raise ValueError(f"it unzips to more than {MAX_UNZIPPED_BYTES:,} bytes")
            return {member.filename: archive.read(member) for member in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise ValueError(error) from None
