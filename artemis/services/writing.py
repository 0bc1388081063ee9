"""Writing files so that a failure, such as a full disk, leaves what was there before."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from artemis.errors import InputError


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot write {path}: {(error.strerror or 'the write failed').lower()}") from None


def check_folder(folder: Path) -> None:
    """Refuse, before any long work, a name that `make_folder` could not use."""
    with _writing(folder):
        there = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
        if not there.is_dir():
            raise InputError(f"cannot write into {folder}: {there} is not a folder")


def make_folder(folder: Path) -> None:
    """Make the folder, unless it is there."""
    with _writing(folder):
        folder.mkdir(parents=True, exist_ok=True)


def write_files(files: Mapping[Path, bytes]) -> None:
    """Write each file beside its place, and move them into place only once all are whole."""
    drafts: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            with _writing(path):
                if path.exists() and not path.is_file():  # A pipe or a device cannot be replaced.
                    path.write_bytes(data)
                    continue
                if path.exists() and not os.access(path, os.W_OK):
                    raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
                drafts[path] = path.resolve().with_name(f".artemis-{secrets.token_hex(6)}.part")
                with drafts[path].open("xb") as draft:
                    draft.write(data)
                    draft.flush()
                    os.fsync(draft.fileno())  # Some file systems say only now that they are full.
                with suppress(OSError):
                    shutil.copymode(path, drafts[path])
        for path, whole in drafts.items():
            with _writing(path):
                whole.replace(path.resolve())
    finally:
        for left in drafts.values():
            with suppress(OSError):
                left.unlink()
