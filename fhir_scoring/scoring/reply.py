"""Finishes a request's results, and wraps them in the Bundle that `$score` returns."""

from collections.abc import Iterable
from uuid import UUID

from fhir_scoring.fhir import RETRACTED, Json, urls
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import assessments, doubts, dram, whole_person
from fhir_scoring.scoring.history import History
from fhir_scoring.scoring.report import Rescore, report
from fhir_scoring.scoring.results import Result, Scored, digest


def combine_results(scored: Scored, history: History | None = None) -> None:
    """Adds the Observations that span several responses."""
    assessments.add_totals(scored, history)
    dram.add_classes(scored, history)
    if scored.has_unread_input and scored.combined:
        scored.issues.append(doubts.MAY_LACK_A_PART)


def current_totals(scored: Scored) -> list[Json]:
    return [
        found for found in scored.combined if whole_person.is_total(found) and found["status"] != RETRACTED
    ]


def reply_resources(scored: Scored, rescore: Rescore | None = None) -> list[Json]:
    totals = current_totals(scored) if scored.wants_report else ()
    # A report reads all the results that it is given, so each gets its own subject's alone.
    by_subject: dict[str | None, list[Result]] = {}
    for result in scored.results if totals else ():
        by_subject.setdefault(result.subject, []).append(result)
    reports = [
        report(total, by_subject.get(target_of(total.get("subject")), []), rescore) for total in totals
    ]
    return scored.resources() + reports


def reply_bundle(scored: Scored, base: str = urls.BASE, rescore: Rescore | None = None) -> Json:
    return collection(reply_resources(scored, rescore), base)


def collection(resources: Iterable[Json], base: str = urls.BASE) -> Json:
    entries = [{"fullUrl": _full_url(resource, base), "resource": resource} for resource in resources]
    return {"resourceType": "Bundle", "type": "collection"} | ({"entry": entries} if entries else {})


def _full_url(resource: Json, base: str) -> str:
    if "id" in resource:
        return f"{base}/{resource['resourceType']}/{resource['id']}"
    return UUID(digest(repr(resource)), version=4).urn
