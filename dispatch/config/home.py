"""The data folder: where it is and what it holds."""

import os
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path

import platformdirs


class OperatorError(Exception):
    """Something the person at the command line can put right. Shown as one line, without a traceback."""


def is_root() -> bool:
    return os.name == "posix" and os.geteuid() == 0


def is_demo() -> bool:
    return os.environ.get("TAGLEDARE_DEMO") == "1"


def locate() -> Path:
    if chosen := os.environ.get("TAGLEDARE_HOME"):
        home = Path(chosen).expanduser().resolve()
    elif is_root():
        home = Path("/var/lib/tagledare")
    else:
        home = platformdirs.user_data_path("tagledare", appauthor=False)
    return home / "demo" if is_demo() else home


@contextmanager
def using(home: Path) -> Iterator[None]:
    """Turns the operating system's complaints about the folder into one line."""
    try:
        yield
    except OSError as error:
        raise OperatorError(
            f"Cannot use the data folder {home}: {error.strerror or error}. "
            "Set TAGLEDARE_HOME to a folder that you can write to."
        ) from error


def prepare(home: Path) -> None:
    """Creates the folder and its secret key, if they are not there."""
    with using(home):
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        key = home / "secret.key"
        if not key.exists():
            write_private(key, secrets.token_urlsafe(48))
        key.read_bytes()


def write_private(path: Path, text: str) -> None:
    """Writes all or nothing, readable by the owner alone."""
    draft = path.with_name(f"{path.name}.{os.getpid()}")
    with open(draft, "w", encoding="utf-8", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def secret_key(home: Path) -> str:
    """The stored key, or a passing one for commands that never open the folder."""
    try:
        return (home / "secret.key").read_text(encoding="utf-8").strip()
    except OSError:
        return secrets.token_urlsafe(48)


def release() -> str:
    return metadata.version("tagledare")


def check_release(home: Path) -> None:
    """Refuses a folder that a newer release has used, before anything in it is opened."""
    stamp = home / "release"
    if stamp.exists() and _numbers(found := stamp.read_text(errors="replace").strip()) > _numbers(release()):
        raise OperatorError(
            f"The data folder {home} was last used by Tågledare {found}, which is newer than this {release()}. "
            "It is untouched: upgrade, or restore an older backup into a new folder."
        )


def stamp_release(home: Path) -> None:
    stamp = home / "release"
    with using(home):
        if not stamp.exists() or stamp.read_text(errors="replace").strip() != release():
            write_private(stamp, release())


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]
