"""Each pytest process gets a PostgreSQL of its own, started by the first test that needs one."""

import gc
import tempfile
from fnmatch import fnmatchcase
from pathlib import Path

import pytest
from django.conf import settings
from django.db import connection

from dispatch.config import celery, home  # noqa: F401 (makes the project's Celery application the default)
from dispatch.config.postgres import Cluster

pytest_plugins = ["tests.support.server", "tests.support.browser", "tests.support.railway", "tests.support.pages"]
# The slowest tests, left to `--long` so that CI stays within its time.
LONG = [
    "*::test_a_busy_day_has_everything_and_is_judged_alike_afterwards",
    "*::test_a_mixed_day_comes_to_its_end_without_an_accident[[]1*",
    "*::test_a_day_brings_them_about_by_chance",
    "*::test_the_command_needs_no_server_leaves_nothing_and_repeats_itself",
    "*::test_no_sequence_of_commands_leads_to_an_accident[[]s[ai][fg]*",
    "*::test_no_sequence_of_commands_leads_to_an_accident[[]sao-early*",
    "*::test_no_order_of_events_ends_in_a_fault[[]junction*",
    "*::test_every_proposal_can_be_carried_out_and_is_never_worse_than_changing_nothing",
    "*::test_the_demo_opens_under_way_and_runs_untouched_into_the_next_day",
    "*::test_a_railway_moves_to_an_external_database_and_back",
    "*::test_a_bad_backup_changes_nothing[[]lost_rows*",
    "*::test_a_server_outlives_kill_9_of_its_database_and_of_itself",
    "*::test_an_installed_copy_writes_the_same_texts_without_django",
    "*::test_a_whole_day_without_scrolling[[]two*",
    "*::test_no_fault_and_no_departure_from_the_schema[[]get*",
    "*::test_the_demo_runs_from_a_built_wheel",
    "*::test_the_desk_and_the_office_fit_and_are_accessible",
    "*::test_one_click_takes_a_station_over_and_the_morning_can_be_replayed",
    "*::test_an_extra_is_copied_ordered_signed_for_and_run",
    "*::test_from_an_empty_database_to_a_train_reported_in",
    "*::test_the_summary_states_its_bounds_and_counts",
    "*::test_the_dispatcher_reviews_and_issues_a_proposal_and_orders_an_extra",
    "*::test_a_stalled_terminal_delays_no_other_and_then_catches_up",
    "*::test_a_new_meet_a_stations_own_order_and_work_handed_back_with_a_restriction",
    "*::test_a_train_at_a_halt_a_banker_and_a_stray",
    "*::test_a_mixed_day_comes_to_its_end_without_an_accident[[]3]",
]


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="also the slowest tests; run them before a release")


def pytest_collection_modifyitems(config, items):
    for item in () if config.getoption("--long") else items:
        if any(fnmatchcase(item.nodeid, pattern) for pattern in LONG):
            item.add_marker(pytest.mark.skip(reason="run with --long"))


def pytest_configure():
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@pytest.fixture(scope="session")
def cluster():
    with tempfile.TemporaryDirectory(prefix="tagledare-test-") as folder:
        home.prepare(Path(folder))
        cluster = Cluster(Path(folder), durable=False)
        with cluster.in_use():
            yield cluster


@pytest.fixture(scope="session")
def django_db_modify_db_settings(cluster):
    for database in (settings.DATABASES["default"], connection.settings_dict):
        database.update(cluster.settings())


@pytest.fixture(scope="session")
def django_db_keepdb():
    """The whole cluster is thrown away, so its database need not be dropped first."""
    return True


def pytest_collection_finish():
    # As the server does: full collections need not walk the program and its tests again.
    gc.freeze()
    gc.set_threshold(20_000)
