"""The embedded PostgreSQL: started by the first command that needs it, stopped by the last."""

import hashlib
import os
import shutil
import stat
import subprocess
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

import psutil
from filelock import FileLock, Timeout

from dispatch.config.binaries import MAJOR, program
from dispatch.config.home import OperatorError, is_root, secret_key, using, write_private

ROLE = "tagledare"
DATABASE = "postgres"
WINDOWS = os.name == "nt"
PATIENCE = 120  # Seconds. Crash recovery on a memory card is slow.
LOG_LIMIT = 5_000_000


class Cluster:
    """The database in one data folder. Making the object touches nothing."""

    def __init__(self, home: Path, *, durable: bool = True) -> None:
        self.home = home
        self.data = home / "postgres"
        self.log = home / "postgres.log"
        self.durable = durable
        digest = hashlib.sha256(os.fsencode(home)).hexdigest()
        # A socket's path may be only about a hundred bytes long, so it cannot lie in the data folder.
        self.sockets = Path("/tmp", f"tagledare-{digest[:16]}")
        self.port = 20000 + int(digest, 16) % 20000 if WINDOWS else 5432
        self._child: subprocess.Popen[bytes] | None = None

    def settings(self) -> dict[str, Any]:
        """How to connect, as Django's DATABASES wants it."""
        return {
            "NAME": DATABASE,
            "USER": ROLE,
            "PASSWORD": secret_key(self.home) if WINDOWS else "",
            "HOST": "127.0.0.1" if WINDOWS else str(self.sockets),
            "PORT": self.port,
        }

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Keeps the database running. Each user holds a lock file, which the system frees however the user dies."""
        users = self.home / "users"
        with using(self.home):
            self.check_version()
            users.mkdir(parents=True, exist_ok=True)
            mine = FileLock(users / f"{uuid.uuid4().hex}.lock", thread_local=False)
            with self._turn():
                mine.acquire()
        try:
            self.ensure_running()
            yield
        finally:
            if users.exists():
                with self._turn():
                    mine.release()
                    if not [path for path in users.iterdir() if _is_held(path)]:
                        self._stop()

    def check_version(self) -> None:
        stamp = self.data / "PG_VERSION"
        if stamp.exists() and (found := stamp.read_text(errors="replace").strip()) != MAJOR:
            raise OperatorError(
                f"The data folder {self.home} was made by PostgreSQL {found}, and this release has {MAJOR}. "
                "It is untouched: take a backup with the release that made it, and restore that into a new folder."
            )

    def ensure_running(self) -> None:
        """Adopts a running server, such as the one left by `kill -9`, or starts one."""
        with using(self.home), self._turn():
            if not (self.data / "PG_VERSION").exists():
                self._create()
            deadline = time.monotonic() + PATIENCE
            attempts = 0
            while not self._is_ready():
                if time.monotonic() > deadline:
                    raise self._failure("did not start in time")
                if self.postmaster() is None and (self._child is None or self._child.poll() is not None):
                    # The children of a killed server hold its shared memory for a moment more.
                    if attempts == 6:
                        raise self._failure("could not start")
                    time.sleep(0.2 * attempts)
                    attempts += 1
                    self._start()
                time.sleep(0.02)

    def postmaster(self) -> psutil.Process | None:
        """The server's main process. A number in the pid file may be stale, reused, or copied with the folder."""
        if self._child:
            self._child.poll()
        try:
            process = psutil.Process(int(self._pid_file()[0]))
            if process.status() == psutil.STATUS_ZOMBIE or not process.name().startswith("postgres"):
                return None
            with suppress(psutil.AccessDenied):
                if not self.data.samefile(process.cwd()):
                    return None
        except (IndexError, ValueError, OSError, psutil.Error):
            return None
        return process

    def _turn(self) -> FileLock:
        return FileLock(self.home / "postgres.lock")

    def _pid_file(self) -> list[str]:
        try:
            return (self.data / "postmaster.pid").read_text(errors="replace").splitlines()
        except FileNotFoundError:
            return []

    def _is_ready(self) -> bool:
        lines = self._pid_file()
        return len(lines) > 7 and lines[7].strip() == "ready" and self.postmaster() is not None

    def _create(self) -> None:
        if self.data.exists() and any(self.data.iterdir()):
            raise OperatorError(f"{self.data} is not empty and is not a PostgreSQL database. It is untouched.")
        # Made aside and renamed, so that an interrupted first start leaves no half database.
        for abandoned in self.home.glob("postgres.new-*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        draft = self.home / f"postgres.new-{os.getpid()}"
        draft.mkdir(mode=0o700)
        self._hand_over(draft)
        options = [f"--username={ROLE}", "--encoding=UTF8", "--locale=C", "--locale-provider=builtin"]
        options += ["--builtin-locale=C.UTF-8", "--no-instructions"]
        if WINDOWS:
            options += ["--auth=scram-sha-256", f"--pwfile={self.home / 'secret.key'}"]
        else:
            options += ["--auth-local=trust", "--auth-host=reject"]
        if not self.durable:
            options.append("--no-sync")
        if self._run("initdb", draft, options).wait():
            shutil.rmtree(draft, ignore_errors=True)
            raise self._failure("could not be set up")
        if self.data.exists():
            self.data.rmdir()
        draft.rename(self.data)

    def _start(self) -> None:
        (self.data / "postmaster.pid").unlink(missing_ok=True)
        if self.log.exists() and self.log.stat().st_size > LOG_LIMIT:
            self.log.replace(self.log.with_suffix(".log.1"))
        # The just-in-time compiler is not in the wheel, and a railway's small reads gain nothing from I/O workers.
        options = {"port": self.port, "jit": "off", "io_method": "sync", "timezone": "UTC", "log_checkpoints": "off"}
        if WINDOWS:
            options["listen_addresses"] = "127.0.0.1"
        else:
            self._hand_over(self.data)
            self._make_socket_folder()
            options |= {"listen_addresses": "", "unix_socket_directories": self.sockets}
        if not self.durable:
            options |= {"fsync": "off", "synchronous_commit": "off", "full_page_writes": "off"}
        self._child = self._run("postgres", self.data, [f"--{name}={value}" for name, value in options.items()])

    def _stop(self) -> None:
        if process := self.postmaster():
            self._run("pg_ctl", self.data, ["kill", "INT", str(process.pid)]).wait()
            deadline = time.monotonic() + PATIENCE
            while self.postmaster() and time.monotonic() < deadline:
                time.sleep(0.02)
        if self._child:
            with suppress(subprocess.TimeoutExpired):
                self._child.wait(5)
        with suppress(OSError):
            self.sockets.rmdir()

    def _make_socket_folder(self) -> None:
        self.sockets.mkdir(mode=0o700, exist_ok=True)
        found = self.sockets.lstat()
        if not stat.S_ISDIR(found.st_mode) or found.st_uid not in (os.geteuid(), self.data.stat().st_uid):
            raise OperatorError(f"{self.sockets} belongs to someone else. Remove it, and start again.")
        self.sockets.chmod(0o700)
        for stale in self.sockets.glob(".s.PGSQL.*"):
            stale.unlink()
        if is_root():
            owner = self.data.stat()
            os.chown(self.sockets, owner.st_uid, owner.st_gid)

    def _hand_over(self, folder: Path) -> None:
        """PostgreSQL refuses to run as root, and refuses a folder that others can read."""
        folder.chmod(0o700)
        if is_root() and folder.stat().st_uid == 0:
            import pwd

            nobody = pwd.getpwnam("nobody")
            for path in (*folder.rglob("*"), folder):
                os.chown(path, nobody.pw_uid, nobody.pw_gid, follow_symlinks=False)

    def _run(self, name: str, folder: Path, arguments: list[str]) -> subprocess.Popen[bytes]:
        environment = {key: value for key, value in os.environ.items() if not key.startswith(("PG", "LC_", "LANG"))}
        environment |= {"PGDATA": str(folder), "LC_ALL": "C"}
        identity: dict[str, Any] = {}
        if is_root():
            owner = folder.stat()
            identity = {"user": owner.st_uid, "group": owner.st_gid, "extra_groups": []}
            if sys.platform == "linux":
                # The child starts inside its folder, so the folders above it can stay closed to that user.
                environment["PGDATA"] = "/proc/self/cwd"
        with self._open_log() as log:
            # A session of its own: Ctrl-C must reach the database last, after those who use it.
            return subprocess.Popen(
                [program(name), *arguments],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
                **identity,
            )

    def _open_log(self) -> IO[bytes]:
        if not self.log.exists():
            write_private(self.log, "")
        return self.log.open("ab")

    def _failure(self, what: str) -> OperatorError:
        lines = self.log.read_text(errors="replace").splitlines()[-20:] if self.log.exists() else []
        causes = [line for line in lines if any(word in line for word in ("FATAL", "PANIC", "error"))]
        cause = (causes or lines or ["no message"])[-1].strip()
        return OperatorError(f"PostgreSQL {what}: {cause} (more in {self.log})")


def _is_held(path: Path) -> bool:
    """Whether a living process holds this lock file. One that nobody holds is removed."""
    try:
        with FileLock(path, timeout=0):
            pass
    except Timeout:
        return True
    path.unlink(missing_ok=True)
    return False
