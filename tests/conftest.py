"""The whole suite runs on every core. Tests named by a path start sooner in one process."""

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_cmdline_main(config):
    if not config.pluginmanager.hasplugin("xdist"):
        raise pytest.UsageError(
            'the tests need pip install -e ".[test]"; for the doctests alone, run pytest gomory_ref'
        )
    option, is_worker = config.option, hasattr(config, "workerinput")
    if option.numprocesses is None and not option.file_or_dir and not is_worker:
        option.numprocesses = "logical"
    if option.numprocesses and option.dist == "no":
        option.dist = "worksteal"  # Neighbouring tests stay together, and share their fixtures.
    return (yield)
