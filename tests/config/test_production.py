"""What the deployment relies on. Its processes are run, and killed, in tests/faults."""

from tests.support.server import installation


def test_the_production_settings_pass_djangos_deployment_check():
    with installation(TAGLEDARE_HTTPS="1") as server:
        done = server.run("check", "--deploy", "--tag", "security", "--fail-level", "WARNING")
    assert done.returncode == 0, done.stderr
