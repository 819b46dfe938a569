"""The command line, on the embedded database."""

import hashlib
import os
import shutil
import signal
import socket
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from dispatch.config import network
from dispatch.config.postgres import Cluster
from tests.support.server import eventually, installation


@pytest.fixture
def new():
    with installation() as server:
        yield server


def one_line(done):
    assert done.returncode == 1
    [line] = done.stderr.splitlines()
    return line


def contents(folder):
    return {path: path.is_file() and hashlib.sha256(path.read_bytes()).digest() for path in folder.rglob("*")}


def test_a_server_outlives_kill_9_of_its_database_and_of_itself(new):
    headers = {"Authorization": f"Bearer {new.admin_token}"}
    assert new.cluster.postmaster() is None, "the command that started the database stops it"

    def answers():
        return new.is_healthy() and new.http.get("/api/v1/railways/", headers=headers).status_code == 200

    new.start()
    assert "already running" in one_line(new.run("serve", "--port", 0))
    killed = new.cluster.postmaster()
    killed.kill()
    eventually(lambda: new.cluster.postmaster() not in (None, killed))
    eventually(answers)

    survivor = new.cluster.postmaster()
    new.stop(signal.SIGKILL)
    new.start()
    assert answers()
    assert new.cluster.postmaster() == survivor

    family = [survivor, *survivor.children(), *psutil.Process(new.process.pid).children()]
    assert new.stop(signal.SIGTERM) == 0
    assert [p for p in family if p.is_running() and p.status() != psutil.STATUS_ZOMBIE] == []


def test_the_database_runs_until_its_last_user_is_done(tmp_path):
    first, second = Cluster(tmp_path, durable=False).in_use(), Cluster(tmp_path, durable=False).in_use()
    first.__enter__()
    with second:
        first.__exit__(None, None, None)
        assert Cluster(tmp_path).postmaster()
    assert Cluster(tmp_path).postmaster() is None


def test_a_copied_pid_file_is_not_taken_for_a_running_server(cluster, tmp_path):
    (tmp_path / "postgres").mkdir()
    shutil.copy(cluster.data / "postmaster.pid", tmp_path / "postgres")
    assert Cluster(tmp_path).postmaster() is None


def test_a_busy_port_gets_one_line(server):
    assert f"Port {server.port} is already in use" in one_line(server.run("serve", "--port", server.port))


def test_an_unusable_folder_gets_one_line(new):
    (new.home / "fil").touch()
    assert "Cannot use the data folder" in one_line(new.run("serve", TAGLEDARE_HOME=str(new.home / "fil")))


def test_an_absent_external_database_gets_one_line(new):
    url = f"postgresql://tagledare@127.0.0.1:{new.port}/tagledare"
    assert "Cannot reach the database" in one_line(new.run("token", "a", DATABASE_URL=url))


@pytest.mark.parametrize(
    ("file", "text", "told"), [("postgres/PG_VERSION", "16", "PostgreSQL 16"), ("release", "99.0", "newer")]
)
def test_a_folder_from_another_version_is_left_untouched(new, file, text, told):
    (new.home / file).parent.mkdir(exist_ok=True)
    (new.home / file).write_text(text)
    before = contents(new.home)
    assert told in one_line(new.run("serve"))
    assert contents(new.home) == before


def test_help_writes_nothing(new):
    assert "restore" in new.run("help").stdout
    assert "--timetable" in new.run("demo", "--help").stdout
    assert "--date" in new.run("help", "convert").stdout
    assert contents(new.home) == {}


def test_a_mistyped_flag_makes_no_database(new):
    assert "--prot" in new.run("serve", "--prot", 80).stderr
    assert not new.cluster.data.exists()


@pytest.mark.parametrize(("name", "value"), [("TAGLEDARE_LOG", "all"), ("DATABASE_URL", "postgresql://a:hemlig@b:c/d")])
def test_a_malformed_setting_gets_one_line(new, name, value):
    told = one_line(new.run("verify", **{name: value}))
    assert name in told and "hemlig" not in told


def test_a_token_makes_no_administrator_unless_asked(server):
    headers = {"Authorization": f"Bearer {server.token('vanlig-användare')}"}
    assert server.http.post("/api/v1/railways/", json={}, headers=headers).status_code == 403
    assert "no spaces" in one_line(server.run("token", "två ord"))


def test_a_local_network_may_use_the_machines_names_and_loopback_may_not():
    assert socket.gethostname() in network.allowed_hosts("0.0.0.0")
    assert network.allowed_hosts("127.0.0.1") == ["127.0.0.1"]


def test_the_demo_runs_from_a_built_wheel(tmp_path):
    root = Path(__file__).parents[2]
    subprocess.run(["uv", "build", "--quiet", "--wheel", "--out-dir", tmp_path, root], check=True)
    [wheel] = tmp_path.glob("*.whl")
    target = tmp_path / "på en annan plats"
    install = ["uv", "pip", "install", "--quiet", "--no-deps", "--python", sys.executable, "--target", target, wheel]
    subprocess.run(install, check=True)
    with installation("demo", program=target / "bin" / "tagledare", PYTHONPATH=os.fspath(target)) as demo:
        demo.start()
        assert demo.run(
            "shell", "-v0", "-c", "print(__import__('django.conf').conf.settings.ASSETS)"
        ).stdout.startswith(str(target))
        assert demo.http.get("/").status_code == 200
        for file in (root / "static").rglob("*.css"):
            assert demo.http.get(f"/static/{file.relative_to(root / 'static')}").content == file.read_bytes()
        assert demo.url in demo.log.read_text()
        assert demo.stop() == 0
        assert demo.cluster.postmaster() is None
