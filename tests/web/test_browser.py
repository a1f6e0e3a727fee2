"""The app in Chromium, against an authorization server and an EHR on loopback."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from fhir_scoring.instruments import catalogue
from tests.support.needs import PEERS, ROOT, need_node
from tests.web.pages import serving

PHONE = {"width": 320, "height": 640}
"""Also a desktop window at 400 % zoom."""


@pytest.fixture
def origin(make_launchable, authorization):
    # Another site than the app's, so that the frame is a third party's.
    portal = authorization.origin.replace("127.0.0.1", "localhost")
    with serving(make_launchable(app_frame_ancestors=(portal,))) as address:
        authorization.redirect_uris.append(f"{address}/app/callback")
        yield address


def launch_address(origin, ehr, handle="for-ada"):
    return f"{origin}/app/launch?{urlencode({'iss': ehr.base, 'launch': handle})}"


def settled(page):
    expect(page.locator("#answers")).to_have_attribute("data-settled", "true")


def open_form(page, name):
    page.get_by_role("link", name="New assessment").click()
    page.get_by_label("Name").fill(name)
    page.get_by_role("button", name="Search").click()
    expect(page.get_by_role("status")).to_contain_text("1 instrument.")
    page.locator(".instruments a").click()
    settled(page)


def answer_odi(page, points):
    for position in range(10):
        page.locator(f"[name=q{position}][value='{points}']").check()


def violations(page):
    need_node("axe-core")
    page.wait_for_load_state()  # a page's text can be there before its styles
    page.evaluate((PEERS / "node_modules" / "axe-core" / "axe.min.js").read_text())
    rules = {name: {"enabled": True} for name in ("target-size", "label-content-name-mismatch")}
    found = page.evaluate("rules => axe.run({rules, preload: false, resultTypes: ['violations']})", rules)
    return [
        (one["id"], one["nodes"][0]["html"], one["nodes"][0]["failureSummary"]) for one in found["violations"]
    ]


def overflow(page):
    return page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")


def test_from_launch_to_the_ehr_and_the_chart(page, origin, ehr):
    page.goto(launch_address(origin, ehr))
    expect(page.get_by_role("heading", level=1)).to_have_text("Synthetic Alpha")
    for points, day, band in ((3, "2026-01-05", "Severe"), (1, "2026-02-16", "Minimal")):
        open_form(page, "Oswestry")
        answer_odi(page, points)
        expect(page.locator("#scores")).to_contain_text(f"{band} disability")
        page.get_by_label("Date of assessment").fill(day)
        page.get_by_role("button", name="Save for Synthetic Alpha").dblclick()
        expect(page.locator(".done")).to_contain_text("Saved")
    expect(page.locator(".chart .figure")).to_have_text(["60", "20"])
    page.get_by_text("Table of 2 results").click()
    expect(page.get_by_role("row", name="5 Jan 2026")).to_contain_text("60 %")

    open_form(page, "in2001 hearing")
    for ear, thresholds in (("right", (40, 50, 60, 75)), ("left", (60, 70, 80, 95))):
        for frequency, threshold in zip((500, 1000, 2000, 4000), thresholds, strict=True):
            page.get_by_label(f"Threshold of the {ear} ear at {frequency} Hz").fill(str(threshold))
    page.get_by_label("Examiner's figure").fill("45")  # the better ear's 56.25 dB allows 40 to 50 %
    page.get_by_role("button", name="Save for").click()
    expect(page.locator(".total .value")).to_contain_text("45 % Meets the 40 % benefit threshold")
    assert violations(page) == []

    assert len(ehr.all("QuestionnaireResponse")) == 3
    found = [
        (one["code"]["coding"][0]["code"], one.get("valueQuantity", {}).get("value"))
        for one in ehr.all("Observation")
    ]
    assert sorted(value for code, value in found if code == "odi.percent") == [20, 60]
    assert {
        ("in2001-hearing.better-ear", 56.25),
        ("in2001-hearing.impairment", 45),
        ("whole-person", 45),
    } <= set(found)
    assert page.evaluate("document.cookie") == ""

    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Signed out")
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_have_text("Launch the app again")


def test_a_failed_save_keeps_the_answers_even_with_another_patient_in_a_second_tab(page, origin, ehr):
    page.goto(f"{origin}/app/launch")
    assert violations(page) == []
    page.get_by_role("link", name=ehr.base).click()
    open_form(page, "Oswestry")
    answer_odi(page, 2)
    other = page.context.new_page()
    other.goto(launch_address(origin, ehr, "for-bo"))
    expect(other.get_by_role("heading", level=1)).to_have_text("Synthetic Beta")
    ehr.set(refuse="odi")
    page.get_by_role("button", name="Save for").click()
    expect(page.locator("#failure")).to_contain_text("Chart is locked")
    expect(page.locator("#failure")).to_be_focused()
    expect(page.locator(".questions :checked")).to_have_count(10)
    ehr.set(refuse=None)
    page.get_by_role("button", name="Save for").click()
    expect(page.locator(".done")).to_be_visible()
    (observation,) = ehr.all("Observation")
    assert (observation["subject"]["reference"], observation["valueQuantity"]["value"]) == ("Patient/ada", 40)


def test_the_app_works_in_the_frame_of_an_allowed_site(page, origin, ehr, authorization):
    portal = authorization.origin.replace("127.0.0.1", "localhost")
    page.goto(f"{portal}/portal?{urlencode({'app': launch_address(origin, ehr)})}")
    frame = page.frame_locator("iframe")
    open_form(frame, "Oswestry")
    answer_odi(frame, 1)
    frame.get_by_role("button", name="Save for").click()
    expect(frame.locator(".done")).to_be_visible()
    assert len(ehr.all("Observation")) == 1


def test_a_form_is_filled_in_by_keyboard_alone(page, demo_origin):
    page.goto(f"{demo_origin}/app/forms/psfs")
    settled(page)
    # The skip link, the first activity and its rating of 2, then past Clear and Remove to Add.
    for key in (
        "Tab",
        "Enter",
        "Tab",
        "a",
        "Enter",
        "Tab",
        "ArrowRight",
        "ArrowRight",
        "Tab",
        "Tab",
        "Tab",
        "Enter",
    ):
        page.keyboard.press(key)
    expect(page.get_by_role("group", name="Entry 2").get_by_role("textbox")).to_be_focused()
    for key in ("Tab", "ArrowLeft"):
        page.keyboard.press(key)
    expect(page.get_by_role("status")).to_have_text("Mean ability: 6.")  # of 2 and 10
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_role("status")).to_have_text("Mean ability: 2.")
    expect(page.get_by_role("button", name="Add an entry").first).to_be_focused()
    page.get_by_role("button", name="Clear").press("Enter")
    expect(page.get_by_role("status")).to_have_text("No score yet.")


def test_items_come_and_go_and_errors_stand_beside_them(page, demo_origin):
    page.goto(f"{demo_origin}/app/forms/in2001-hearing?patient=demo-board")
    threshold = page.get_by_label("Threshold of the right ear at 500 Hz")
    threshold.fill("500")
    expect(threshold).to_have_accessible_description(re.compile("Error: .* at most 130 dB"))
    expect(threshold).to_have_attribute("aria-invalid", "true")
    page.get_by_role("button", name="Save for").click()
    expect(page.locator("#failure")).to_be_visible()
    assert violations(page) == []
    page.locator("#failure a").click()
    expect(threshold).to_be_focused()
    page.get_by_role("checkbox", name="500 Hz").first.check()
    expect(threshold).to_be_hidden()
    expect(page.get_by_role("status")).not_to_contain_text("Error")


def test_a_late_reply_is_ignored_and_a_lost_one_hides_the_old_score(page, demo_origin):
    page.goto(f"{demo_origin}/app/forms/faces")
    settled(page)
    held, options = [], page.get_by_role("radio")
    page.route("**/preview", lambda route: held.append(route), times=1)
    with page.expect_request("**/preview"):
        options.nth(1).check()
    options.nth(4).check()
    expect(page.locator("#scores strong").first).to_have_text("4")
    with page.expect_request_finished():
        held[0].continue_()
    page.evaluate("new Promise(done => setTimeout(done, 100))")
    expect(page.locator("#scores strong").first).to_have_text("4")
    page.route("**/preview", lambda route: route.abort())
    options.nth(0).check()
    expect(page.locator("#stale")).to_contain_text("cannot be updated")
    expect(page.locator("#scores strong").first).to_be_hidden()


@pytest.mark.parametrize("viewport", [{"width": 1280, "height": 700}, PHONE])
def test_the_self_harm_flag_is_announced_and_stays_in_view(page, demo_origin, viewport):
    page.set_viewport_size(viewport)
    page.goto(f"{demo_origin}/app/forms/bai")
    page.get_by_role("group", name="Dread of death").get_by_role("radio").last.check()
    expect(page.get_by_role("alert")).to_contain_text("Self-harm flag")
    page.get_by_role("radio").nth(20).check()
    expect(page.locator(".flagged" if viewport is PHONE else "#scores .alert")).to_be_in_viewport()


def test_a_dropped_file_is_scored(page, demo_origin):
    page.goto(f"{demo_origin}/app/try")
    drop = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "message.hl7"));
        dispatchEvent(new DragEvent("drop", {dataTransfer}));
    }"""
    page.evaluate(drop, (ROOT / "examples" / "chart-sf.hl7").read_text())
    expect(page.get_by_role("status")).to_have_text("1 response scored.")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert '"chart-sf.mobility"' in download.value.path().read_text()


@pytest.mark.parametrize(
    ("address", "then"),
    [
        ("/?region=ear", None),
        ("/app/patients", None),
        ("/app/patients/demo-back", "summary"),
        ("/app/patients/demo-board", None),
        ("/app/patients/demo-back", ".links a[href*=scores]"),
        ("/app/patients/demo-board", "a[href*=worksheets]"),
        ("/app/forms/dsm-depression?patient=demo-back", "[name=q9]"),
        ("/app/forms/in2001-amputation", "[data-add]"),
        ("/app/forms/in2001-short-stature", "summary"),
        ("/app/forms/fdi?lang=es", "[type=radio]"),
        ("/app/try", "#example"),
        ("/app/none", None),
    ],
)
def test_axe_finds_no_violation_wide_or_narrow(page, demo_origin, address, then):
    page.goto(demo_origin + address)
    if then:
        page.locator(then).first.click()
    page.wait_for_load_state()
    if "forms" in address:
        settled(page)
    if then == "#example":
        page.locator("#outcome summary").click()
    assert violations(page) == []
    page.set_viewport_size(PHONE)
    assert violations(page) == []
    assert overflow(page) == 0


def test_every_published_form_starts_and_fits_a_phone(page, demo_origin):
    page.set_viewport_size(PHONE)
    for instrument in catalogue.ids():
        page.goto(f"{demo_origin}/app/forms/{instrument}")
        settled(page)
        assert (instrument, page.locator("#stale").count(), overflow(page)) == (instrument, 0, 0)


@pytest.mark.parametrize("patient", ["demo-back", "demo-board"])
def test_results_print_on_two_pages_at_most(page, demo_origin, patient):
    page.goto(f"{demo_origin}/app/patients/{patient}")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) in (1, 2)
