import pytest
from click.testing import CliRunner

from fhir_scoring.cli.sync import sync as sync_command
from fhir_scoring.server.assembly import open_service
from fhir_scoring.server.upstream import sending
from fhir_scoring.settings import Settings
from tests.support.ehr import ehr, ehr_process  # noqa: F401


@pytest.fixture(autouse=True)
def unhurried(monkeypatch):
    """Whether a request delivers its own results must not depend on the machine's speed."""
    monkeypatch.setattr(sending, "_AT_ONCE", 600)
    monkeypatch.setattr(sending, "_REST", 600)


@pytest.fixture
def make_service(db):
    """A service with no workers, so that the test decides when a queue is worked on."""
    services = []

    def make(base, **settings):
        services.append(open_service(Settings(db=db, upstream=base, **settings), background=False))
        return services[-1]

    yield make
    for service in services:
        service.close()


@pytest.fixture
def sync(db, ehr):  # noqa: F811
    def run(*flags, exit_code=0):
        arguments = ["--db", db, "--upstream", ehr.base, *flags]
        result = CliRunner().invoke(
            sync_command, arguments, env={"FHIR_SCORING_UPSTREAM_RETRIES": "0"}, catch_exceptions=False
        )
        assert result.exit_code == exit_code, result.output
        return result.output

    return run
