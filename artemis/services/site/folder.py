"""The site in a folder that may hold other things, or in a zip.

A list beside the pages records what was written, with digests. A file is the site's own only while it
matches that list, and no other file is ever replaced or removed.
"""

from __future__ import annotations

import hashlib
import io
import json
import os
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from artemis.errors import InputError
from artemis.lessons.lesson import Lesson
from artemis.services.site.pages import site_files
from artemis.services.writing import make_folder, write_files

LISTING = "artemis-site.json"
_FORMAT = {"format": "artemis-site", "version": 1}


def _digest(data: bytes) -> str:
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()  # Git may change the line ends.


def _with_listing(files: Mapping[str, bytes]) -> dict[str, bytes]:
    listing = _FORMAT | {"files": {name: _digest(data) for name, data in files.items()}}
    return {**files, LISTING: json.dumps(listing, indent=1).encode()}


def _read(path: Path) -> bytes | None:
    try:
        return path.read_bytes() if path.is_file() and not path.is_symlink() else None
    except OSError:
        return None


def _own_files(folder: Path) -> set[str]:
    try:
        listing = json.loads(_read(folder / LISTING) or b"")
        digests = dict(listing["files"]) if _FORMAT.items() <= listing.items() else None
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        digests = None
    if digests is None:
        return set()
    # Only names that are in the folder itself count, whatever paths the list may hold.
    listed = (path for path in folder.iterdir() if path.name in digests)
    return {LISTING, *(path.name for path in listed if _digest(_read(path) or b"") == digests[path.name])}


def write_site(folder: Path, files: Mapping[str, bytes]) -> list[str]:
    """Write the site, and give the names of the pages of an earlier one that it no longer has, now removed."""
    files, own = _with_listing(files), _own_files(folder)
    changed = {name: data for name, data in files.items() if _read(folder / name) != data}
    if others := [name for name in changed if name not in own and os.path.lexists(folder / name)]:
        more = f" (nor {len(others) - 1} more)" if len(others) > 1 else ""
        raise InputError(
            f"will not write over {folder / others[0]}{more}, which is not as this command left it: "
            "move it away, or choose another folder"
        )
    make_folder(folder)
    write_files({folder / name: data for name, data in changed.items()})
    outdated = sorted(own - files.keys())
    for name in outdated:
        (folder / name).unlink()
    return outdated


def site_zip(lessons: Sequence[Lesson], title: str) -> bytes:
    """The site as a zip. Once unpacked, it is a folder that `write_site` can bring up to date."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in _with_listing(site_files(lessons, title)).items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16  # A web server must be able to read it.
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
