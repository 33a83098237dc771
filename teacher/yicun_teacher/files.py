"""Reads text that may be gzipped, and writes files that appear whole or not at all."""

import gzip
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from yicun_teacher.errors import InputError


def read_lines(path: Path) -> list[str]:
    """Returns the lines of a UTF-8 file. Only CR and LF end a line."""
    try:
        data = path.read_bytes()
        data = gzip.decompress(data) if path.suffix == ".gz" else data
    except (OSError, EOFError) as error:
        raise InputError(f"{path}: cannot be read: {error}") from error
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}:{line}: not UTF-8") from error
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def find(folder: Path, *names: str) -> Path | None:
    """Returns the first of some files that exists, plain or gzipped."""
    paths = (folder / (name + ending) for name in names for ending in ("", ".gz"))
    return next((path for path in paths if path.is_file()), None)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a temporary path, which is moved into place if the block succeeds."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name("new-" + path.name)
    yield temporary
    temporary.replace(path)


def write_text(path: Path, text: str) -> None:
    """Writes UTF-8, gzipped if the name says so."""
    data = text.encode()
    with replacing(path) as temporary:
        temporary.write_bytes(gzip.compress(data, 3, mtime=0) if path.suffix == ".gz" else data)
