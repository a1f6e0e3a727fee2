import shutil

import pytest

from fhir_scoring import web
from fhir_scoring.settings import Settings
from tests.support.ehr import ehr, ehr_process  # noqa: F401
from tests.support.needs import need
from tests.support.server import db  # noqa: F401
from tests.web.authorization import CLIENT, Authorization
from tests.web.pages import serving


@pytest.fixture
def make_app(db):  # noqa: F811
    """Apps that share the test's database, as replicas do."""
    apps = []

    def make(**overrides):
        apps.append(app := web.create_app(Settings(db=db), **overrides))
        app.testing = True
        return app

    yield make
    for app in apps:
        app.extensions["fhir_scoring"].close()


@pytest.fixture
def client(make_app):
    return make_app().test_client()


@pytest.fixture(scope="session")
def demo_app(tmp_path_factory):
    """Shared, so tests must save nothing in it."""
    app = web.create_app(Settings(db=f"sqlite:///{tmp_path_factory.mktemp('demo') / 'demo.db'}", demo=True))
    app.testing = True
    yield app
    app.extensions["fhir_scoring"].close()


@pytest.fixture(scope="session")
def demo_origin(demo_app):
    with serving(demo_app) as origin:
        yield origin


@pytest.fixture(scope="session")
def authorization_process():
    server = Authorization()
    with serving(server.app) as server.origin:
        yield server


@pytest.fixture
def authorization(authorization_process, ehr):  # noqa: F811
    authorization_process.reset(ehr, ["http://localhost/app/callback"])
    for patient_id, family in (("ada", "Alpha"), ("bo", "Beta")):
        name = {"given": ["Synthetic"], "family": family}
        ehr.create({"resourceType": "Patient", "id": patient_id, "name": [name], "birthDate": "1970-01-31"})
    return authorization_process


@pytest.fixture
def make_launchable(make_app, authorization):
    return lambda **overrides: make_app(
        app_issuers=(authorization.ehr.base,), app_client_id=CLIENT, **overrides
    )


@pytest.fixture(scope="module")
def chromium():
    """Not for the whole session: Playwright's event loop would outlive these tests."""
    need(shutil.which("chromium"), "needs chromium on PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        yield browser
        browser.close()


@pytest.fixture
def page(chromium):
    """Fails the test on a script error, a breach of the policy, or a request beyond loopback."""
    context = chromium.new_context(viewport={"width": 1280, "height": 900}, locale="en-GB")
    context.set_default_timeout(60_000)
    faults = []
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
    local = ("http://127.0.0.1:", "http://localhost:", "blob:", "data:")
    context.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
    yield context.new_page()
    context.close()
    assert not faults
