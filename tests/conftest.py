import gc
import os

from hypothesis import HealthCheck, settings

# The same examples on every run, however slow the machine.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

# Each process ends up holding every compiled form, and walking them took a tenth of the run.
gc.set_threshold(50_000, 20, 20)


def pytest_collection_modifyitems(config, items):
    """The run on PostgreSQL repeats only what uses a database."""
    if os.environ.get("FHIR_SCORING_TEST_DB"):
        config.hook.pytest_deselected(items=[item for item in items if "db" not in item.fixturenames])
        items[:] = [item for item in items if "db" in item.fixturenames]
