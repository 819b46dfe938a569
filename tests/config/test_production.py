"""The arrangement of docker-compose.yml, as plain processes."""

import subprocess
from contextlib import ExitStack

import psutil

from tests.config.railway import Dispatcher
from tests.support.browser import require_program
from tests.support.server import eventually, free_port, installation


def test_two_web_workers_a_worker_beat_and_redis(database_url, tmp_path):
    program, port = require_program("redis-server"), free_port()
    environment = {"DATABASE_URL": database_url, "REDIS_URL": f"redis://127.0.0.1:{port}"}
    with installation("web", "--workers", "2", **environment) as web, ExitStack() as stack:

        def own(process):
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        def start_redis():
            command = [program, "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
            return own(subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.DEVNULL))

        redis = start_redis()
        # All at once, on an empty database: only one may migrate it.
        worker, beat = own(web.spawn("worker")), own(web.spawn("beat"))
        web.start()
        workers = [
            child for child in psutil.Process(web.process.pid).children() if "spawn_main" in str(child.cmdline())
        ]
        assert len(workers) == 2
        dispatcher = Dispatcher(web, "drift")

        redis.kill()
        eventually(lambda: not web.is_healthy())
        dispatcher.set_clock(web)
        start_redis()
        eventually(web.is_healthy, 60)

        for process in (worker, beat):
            process.terminate()
        assert (worker.wait(30), beat.wait(30), web.stop()) == (0, 0, 0)


def test_the_production_settings_pass_djangos_deployment_check():
    with installation(TAGLEDARE_HTTPS="1") as server:
        done = server.run("check", "--deploy", "--tag", "security", "--fail-level", "WARNING")
    assert done.returncode == 0, done.stderr
