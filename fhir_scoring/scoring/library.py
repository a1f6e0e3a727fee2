"""Finds the form that a response names: ours, one that rides along, or a stored one."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from threading import Lock

import orjson

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.fhir.shape import check_shape
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import suggestion
from fhir_scoring.scoring.budget import MOST_FORM_STEPS, FormMeter, Spend, unmetered
from fhir_scoring.scoring.choices import MOST_LOOKUPS
from fhir_scoring.scoring.compile import compile_form
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.mapping import Mapping, by_loinc, read_mapping, source_of, target_of
from fhir_scoring.scoring.results import digest
from fhir_scoring.scoring.versions import Found, built_in, built_in_id, found_built_in, remark, version_order
from fhir_scoring.scoring.weights import stated_weights

__all__ = ["Definition", "Found", "Library", "Stored", "built_in", "built_in_id"]

Stored = Callable[[str, str], Iterable[Json]]
"""From a resource type and a url or id (a ConceptMap's source) to the stored resources that have it."""

_MOST_COMPILED = 64
_BYTES_PER_STEP = 4
_LOINC_FORMS = ("http://loinc.org/q/", "https://fhir.loinc.org/Questionnaire/")


@dataclass(frozen=True, slots=True)
class Definition:
    """A Questionnaire, ValueSet, CodeSystem or ConceptMap that came with a request."""

    resource: Json
    path: str
    full_url: str = ""


# Compiled forms by content, each with the terminology that it was compiled against.
_compiled: dict[str, tuple[Form, dict[tuple[str, str], Json | None]]] = {}
_compiled_lock = Lock()


class Library:
    """The definitions of one request."""

    def __init__(
        self, riding: Sequence[Definition] = (), stored: Stored | None = None, spend: Spend = unmetered
    ) -> None:
        for definition in riding:
            check_shape(definition.resource, "Resource", definition.path)
        self._riding: dict[tuple[str, str], list[Definition]] = {}
        for found in riding:
            kind, resource_id = found.resource["resourceType"], found.resource.get("id")
            by_id = (resource_id, f"{kind}/{resource_id}") if resource_id else ()
            for name in filter(None, {found.resource.get("url"), found.full_url, *by_id}):
                self._riding.setdefault((kind, name), []).append(found)
        self._riding_forms = [found for found in riding if found.resource["resourceType"] == "Questionnaire"]
        self._riding_maps = [found for found in riding if found.resource["resourceType"] == "ConceptMap"]
        self._stored = stored
        self._spend = spend
        self._forms: dict[str | None, Found | FhirError] = {}
        self._terminology: dict[tuple[str, str], Json | None] = {}

    def form_for(self, response: Json, path: str) -> Found:
        canonical = response.get("questionnaire")
        if (
            type(canonical) is str
            and type(found := self._forms.get(canonical)) is Found
            and "contained" not in response
        ):
            return found
        if canonical is not None:
            check_shape(canonical, "text", f"{path}.questionnaire")
            for index, resource in enumerate(
                response.get("contained", ()) if canonical.startswith("#") else ()
            ):
                if resource.get("resourceType") == "Questionnaire" and resource.get("id") == canonical[1:]:
                    return Found(self.compile(resource, f"{path}.contained[{index}]"))
        found = self._forms.get(canonical)
        if found is None:
            if len(self._forms) > _MOST_COMPILED * 16:
                self._forms.clear()
            try:
                found = self._resolve(canonical or "")
            except FhirError as error:
                found = error
            self._forms[canonical] = found
        if isinstance(found, FhirError):
            raise FhirError(
                found.status,
                [Issue(i.severity, i.code, i.message, f"{path}.questionnaire") for i in found.issues],
            )
        return found

    def find(self, kind: str, canonical: str) -> Json | None:
        """A ValueSet or CodeSystem. Raises a 422 where copies of one version disagree on a weight."""
        if (kind, canonical) not in self._terminology:
            if len(self._terminology) >= MOST_LOOKUPS:
                self._terminology.clear()
            name, _, version = canonical.partition("|")
            candidates = [found.resource for found in self._candidates(kind, name, version)]
            candidates = [
                found for found in candidates if not version or found.get("version", version) == version
            ]
            best = max(candidates, key=version_order, default=None)
            if best and len(candidates) > 1:
                order = version_order(best)
                self._check_weights([found for found in candidates if version_order(found) == order], name)
            self._terminology[kind, canonical] = best
        return self._terminology[kind, canonical]

    def mapping_from(self, source: str) -> Mapping | None:
        """The mapping whose source is a site's canonical or other name for its form."""
        names = dict.fromkeys((source, source.partition("|")[0]))
        for name in names if source else ():
            self._spend(4 * len(self._riding_maps))
            found = [one for one in self._riding_maps if source_of(one.resource) == name]
            stored = self._stored("ConceptMap", name) if self._stored and not found else ()
            if mapping := _one_mapping(found or [Definition(resource, "ConceptMap") for resource in stored]):
                return mapping
        return None

    def riding_mapping(self, instrument_id: str | None = None) -> Mapping | None:
        """The request's one mapping, or its one onto an instrument: for a sheet, which names no form."""
        return _one_mapping(
            [one for one in self._riding_maps if instrument_id in (None, _mapped_onto(one.resource))]
        )

    def compile(self, questionnaire: Json, path: str) -> Form:
        try:
            content = orjson.dumps(questionnaire)
        except orjson.JSONEncodeError:
            raise FhirError.of(
                422, "structure", "The form holds something that is not JSON. Send plain JSON values.", path
            ) from None
        key = digest(path, content.decode())
        known = _compiled.get(key)
        if known and all(self.find(*asked) == found for asked, found in known[1].items()):
            self._spend(known[0].cost)  # so that no verdict depends on what other requests left here
            return known[0]
        meter = FormMeter(path, self._spend)
        meter.spend(len(content) // _BYTES_PER_STEP)
        used: dict[tuple[str, str], Json | None] = {}

        def find(kind: str, canonical: str) -> Json | None:
            if (kind, canonical) not in used:
                # A copy, like the form's own: the caller may change its resources afterwards.
                found = orjson.dumps(self.find(kind, canonical))
                meter.spend(len(found) // _BYTES_PER_STEP)
                used[kind, canonical] = orjson.loads(found)
            return used[kind, canonical]

        form = compile_form(
            orjson.loads(content), find, path, ours=_from_our_format(questionnaire), meter=meter
        )
        with _compiled_lock:
            _compiled[key] = form, used
            while (
                len(_compiled) > _MOST_COMPILED
                or sum(kept.cost for kept, _ in _compiled.values()) > MOST_FORM_STEPS
            ):
                del _compiled[next(iter(_compiled))]
        return form

    def _candidates(self, kind: str, name: str, version: str) -> list[Definition]:
        """Those that ride along if any fits, else the stored."""
        resource_id = name.removeprefix(f"{kind}/")
        riding = self._riding.get((kind, name), [])
        self._spend(20 * len(riding))
        if (
            not name
            or self._stored is None
            or any(not version or found.resource.get("version", version) == version for found in riding)
        ):
            return riding
        stored = [Definition(resource, kind) for resource in self._stored(kind, resource_id)]
        for found in stored:
            check_shape(found.resource, "Resource", kind)
        return riding + stored

    def _check_weights(self, copies: list[Json], name: str) -> None:
        seen: dict[object, object] = {}
        for copy in copies if len(copies) > 1 else ():
            self._spend(len(orjson.dumps(copy)) // _BYTES_PER_STEP)
            for (system, code), weight in stated_weights(copy).items():
                if seen.setdefault((system, code), weight) != weight:
                    message = (
                        f"Several {copy['resourceType']}s are known as {quote(name)} with one version, and "
                        f"weight {quote(code)} differently. Keep one, or give each a version of its own."
                    )
                    raise FhirError.of(422, "multiple-matches", message, copy["resourceType"])

    def _resolve(self, canonical: str) -> Found:
        name, _, version = canonical.partition("|")
        ours = built_in_id(name)
        if not ours and (mapping := self.mapping_from(canonical)):
            return Found(mapping.form, mapping=mapping)
        candidates = self._candidates("Questionnaire", name, version)
        shadowed = any(
            found.resource.get("url") != urls.questionnaire_url(ours or "") for found in candidates
        )
        if ours and (name.startswith(urls.BASE) or not shadowed):
            return found_built_in(ours, version, [found.resource for found in candidates])
        if candidates:
            return _with_our_rules(self._among(candidates, name, version))
        if name.startswith(_LOINC_FORMS) and (ours := catalogue.id_of_loinc(name.rpartition("/")[2])):
            return found_built_in(ours, "", [])
        forms = self._riding_forms
        named = (
            f"No Questionnaire is known as {quote(canonical)}"
            if canonical
            else "The response names no questionnaire"
        )
        if len(forms) != 1:
            hint = suggestion(name.rpartition("/")[2][:64], catalogue.ids())
            message = (
                f"{named}. Name one of ours by its url, send the form in the same Bundle, or store it "
                f"first.{hint}"
            )
            raise FhirError.of(422, "not-found" if canonical else "required", message, "")
        said = remark(
            "warning", f"{named}, so the one in this request is used. Put that form's url in 'questionnaire'."
        )
        if ours := built_in_id(forms[0].resource.get("url", "")):
            return Found(found_built_in(ours, "", []).form, (said,))
        return Found(self.compile(forms[0].resource, forms[0].path), (said,))

    def _among(self, candidates: list[Definition], name: str, version: str) -> Found:
        versions = sorted({found.resource.get("version", "") for found in candidates})
        exact = [found for found in candidates if found.resource.get("version") == version]
        fitting = exact or [found for found in candidates if not version or "version" not in found.resource]
        if not fitting:
            message = (
                f"The form {quote(name)} is known in version {quote(', '.join(versions))}, not "
                f"{quote(version)}. Send or store that version."
            )
            raise FhirError.of(422, "not-found", message, "")
        best = max(fitting, key=lambda found: version_order(found.resource))
        rivals = [found for found in fitting if version_order(found.resource) == version_order(best.resource)]
        if any(
            found.resource.get(part) != best.resource.get(part)
            for found in rivals
            for part in ("item", "extension", "contained")
        ):
            message = (
                f"Several different forms are known as {quote(name)} with one version. "
                "Give each a version of its own."
            )
            raise FhirError.of(422, "multiple-matches", message, "")
        remarks = []
        if not version and len(versions) > 1:
            used = quote(best.resource.get("version", ""))
            remarks.append(
                remark(
                    "warning",
                    f"The form has {len(versions)} versions, and {used} is used. Name one as url|version.",
                )
            )
        return Found(self.compile(best.resource, best.path), tuple(remarks))


def _mapped_onto(concept_map: Json) -> str | None:
    return built_in_id(target_of(concept_map).partition("|")[0])


def _one_mapping(candidates: list[Definition]) -> Mapping | None:
    current = [
        found
        for found in candidates
        if _mapped_onto(found.resource) and found.resource.get("status") != "retired"
    ]
    for found in current:
        check_shape(found.resource, "ConceptMap", found.path)
    if not current:
        return None
    best = max(current, key=lambda found: version_order(found.resource))
    others = [found.resource for found in current if found.resource != best.resource]
    if any(
        other.get("url", "") != best.resource.get("url")
        or version_order(other) == version_order(best.resource)
        for other in others
    ):
        raise FhirError.of(
            422,
            "multiple-matches",
            "Several different mappings apply. Keep one, and retire the others.",
            best.path,
        )
    form = found_built_in(
        _mapped_onto(best.resource) or "", target_of(best.resource).partition("|")[2], []
    ).form
    return read_mapping(best.resource, form, best.path)


def _with_our_rules(found: Found) -> Found:
    """A form that is one of our LOINC panels, with no rule or weight of its own, gets ours."""
    form = found.form
    if form.calculated or any(question.weighted for question in form.questions.values()):
        return found
    for coding in form.questionnaire.get("code", ()):
        ours = (
            built_in(catalogue.id_of_loinc(coding.get("code", "")) or "")
            if coding.get("system") == urls.LOINC
            else None
        )
        if ours and (mapping := by_loinc(form, ours)):
            said = remark(
                "information",
                f"The form has no rule, and its LOINC codes are those of {ours.name}, whose rule is used.",
            )
            return Found(ours, (*found.remarks, said), mapping)
    return found


def _from_our_format(questionnaire: Json) -> bool:
    built = any(found.get("url") == urls.SOURCE for found in questionnaire.get("extension", ()))
    return built and bool(questionnaire.get("code"))
