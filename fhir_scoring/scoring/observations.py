"""Builds one response's Observations."""

from collections.abc import Iterator
from functools import lru_cache

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import json_number, value_of
from fhir_scoring.fhir.outcome import FhirError, Issue, Severity, quote
from fhir_scoring.fhirpath import round_half_up, to_number
from fhir_scoring.scoring import blanks, codes, foreign
from fhir_scoring.scoring.answers import Answers, Entry
from fhir_scoring.scoring.choices import icf_links
from fhir_scoring.scoring.evaluation import Evaluation
from fhir_scoring.scoring.form import NUMERIC, Band, Output, Question, Side
from fhir_scoring.scoring.heading import Heading
from fhir_scoring.scoring.numbers import NUMBER_TYPES, Number, amount, quantity, shown
from fhir_scoring.scoring.results import Result, digest
from fhir_scoring.scoring.values import LARGEST, as_answer
from fhir_scoring.terminology import icf

Ends = tuple[Number, Number]

_STEPS_FOR_OBSERVATION, _STEPS_FOR_COMPONENT = 100, 20
_META = {"profile": [urls.SCORE_OBSERVATION]}


def new_observation(system: str, name: str, status: str) -> Json:
    return {
        "resourceType": "Observation",
        "id": digest(system, name),
        "meta": _META,
        "identifier": [{"system": system, "value": name}],
        "status": status,
    }


def side_of(side: Side | None, evaluation: Evaluation) -> str:
    named = evaluation.evaluate(side.formula) if side and side.formula else ()
    return next((name for name in codes.LATERALITY if name in named), "") if named else ""


@lru_cache(maxsize=256)
def _body_site(side: str, site: str) -> Json:
    words = f"{side} {site}".strip().capitalize()
    return (({"coding": [codes.LATERALITY[side]]} if side else {}) | {"text": words}) if words else {}


class ObservationWriter:
    __slots__ = ("answered", "answers", "evaluation", "exact", "heading", "result", "written")

    def __init__(self, result: Result, heading: Heading, answers: Answers, evaluation: Evaluation) -> None:
        self.result = result
        self.heading = heading
        self.answers = answers
        self.evaluation = evaluation
        self.answered = blanks.answered(evaluation) if evaluation.form.ours else None
        self.written: list[tuple[Output, Entry, Json]] = []
        self.exact: dict[str, Ends] = {}
        """Each numeric score's unrounded ends."""

    def write(self) -> list[Json]:
        evaluation, written = self.evaluation, self.written
        for output in evaluation.form.outputs:
            question = output.question
            for entry in evaluation.root.holding(question) if question.owner else (evaluation.root,):
                if not question.computed:
                    written += [(output, entry, found) for found in self._extracted(output, entry)]
                elif evaluation.is_enabled(question, entry):
                    written.append((output, entry, self._score(output, entry)))
        if evaluation.form.has_hash_in_output:
            self._set_ids_apart()
        return [observation for _, _, observation in written]

    def _set_ids_apart(self) -> None:
        """The key `a` with the linkId `b#c` has the identifier of `a#b` with `c`, but needs its own id."""
        for output, _, observation in self.written:
            if "#" in output.question.link_id:
                observation["id"] = digest(self.result.key.digest, observation["identifier"][0]["value"])

    def _start(self, output: Output, entry: Entry, links: tuple[Json, ...], suffix: str = "") -> Json:
        self.evaluation.spend(_STEPS_FOR_OBSERVATION + len(output.inputs) + len(output.bands) + len(links))
        key = self.result.key
        name = f"{key.value}#{output.question.link_id}{entry.number}{suffix}"
        observation = new_observation(key.system, name, self.heading.status)
        observation["category"] = (
            output.categories_with_icf if links is output.icf else codes.with_icf(output.categories, links)
        )
        observation["code"] = output.code
        observation |= self.heading.common
        observation["method"] = self.evaluation.form.method
        if output.side and (site := _body_site(side_of(output.side, self.evaluation), output.side.site)):
            observation["bodySite"] = site
        return observation

    def _extracted(self, output: Output, entry: Entry) -> Iterator[Json]:
        question = output.question
        for number, answer in enumerate(self.evaluation.answers(question, entry), 1):
            observation = self._start(output, entry, output.icf, f".{number}" if question.repeats else "")
            if reason := blanks.absent_reason(question, answer):
                observation["dataAbsentReason"] = reason
            else:
                observation.update(_observed(answer, output.unit))
            yield observation

    def _score(self, output: Output, entry: Entry) -> Json:
        question, evaluation = output.question, self.evaluation
        links = self._chosen_links(output) if output.icf_from else output.icf
        observation = self._start(output, entry, links)
        answer = self._answer(question, entry)
        number = _number_in(answer) if answer else None
        if question.type in NUMERIC and answer and number is None:
            raise self._misfit(question, quote(value_of(answer)))
        ends = self._ends(output, entry, number)
        given = answer and answer.get("valueQuantity")
        unit = str(given["code"]) if given and given.get("code") not in (None, "1") else output.unit
        reason = self._withheld(output, entry, answer, number, ends)
        components: list[Json] = []
        if reason:
            observation["dataAbsentReason"] = reason
        elif ends:
            low = round_half_up(ends[0] if number is None else number, output.precision)
            high = round_half_up(ends[1], output.precision) if number is None else low
            observation |= amount(low, high, unit)
            if given and given.get("unit") and "code" not in given:
                observation["valueQuantity"] = {"value": json_number(low), "unit": given["unit"]}
            self.exact[question.link_id] = ends
            if (
                output.bands
                and (band := _band(output.bands, ends[0]))
                and band is _band(output.bands, ends[1])
            ):
                observation["interpretation"] = band.interpretation
            if output.qualifier:
                components += _qualifiers(links, ends)
        elif answer:
            observation.update(_observed(answer, unit))
            if (choice := blanks.choice_of(question, answer)) and choice.flag:
                observation["interpretation"] = [codes.flag(choice.flag)]
        if output.reference_range:
            observation["referenceRange"] = output.reference_range
        if output.inputs and self.answered is not None:
            answered = len(output.inputs) - len(output.inputs.difference(self.answered))
            components.append({"code": codes.ITEMS_ANSWERED, "valueInteger": answered})
        for component in output.components if not reason else ():
            for value in evaluation.evaluate(component.value, question, entry):
                evaluation.spend(_STEPS_FOR_COMPONENT)
                result = (
                    {"valueDecimal": round_half_up(value, 4)}
                    if type(value) in NUMBER_TYPES
                    else {"valueString": str(value)}
                )
                components.append({"code": component.code, **_observed(result, component.unit)})
        if components:
            observation["component"] = components
        if self.answers.claims:
            self._compare_claim(output, entry, observation)
        return observation

    def _answer(self, question: Question, entry: Entry) -> Json | None:
        values = (
            foreign.sum_of_weights(self.evaluation)
            if question.is_total
            else self.evaluation.calculated(question, entry)
        )
        if len(values) > 1:
            raise self._misfit(question, f"{len(values)} values")
        return as_answer(question, values[0]) if values else None

    def _misfit(self, question: Question, found: str) -> FhirError:
        message = (
            f"The expression of item {quote(question.link_id)} gives {found}, where one "
            f"{question.type} value is needed. Mend the form's expression."
        )
        return FhirError.of(422, "processing", message, self.result.path)

    def _ends(self, output: Output, entry: Entry, number: Number | None) -> Ends | None:
        if output.ends is None:
            return None if number is None else (number, number)
        low = self.evaluation.evaluate(output.ends[0], output.question, entry)
        high = (
            low
            if output.ends[1] is output.ends[0]
            else self.evaluation.evaluate(output.ends[1], output.question, entry)
        )
        numeric = low and high and type(low[0]) in NUMBER_TYPES and type(high[0]) in NUMBER_TYPES
        return (low[0], high[0]) if numeric else None

    def _withheld(
        self, output: Output, entry: Entry, answer: Json | None, number: Number | None, ends: Ends | None
    ) -> Json | None:
        """Why the score has no value, if it has none. A wrong score is worse than none."""
        question, form = output.question, self.evaluation.form
        if ends:
            low, high = ends if number is None else (number, number)
            least = -LARGEST if question.minimum is None else question.minimum
            most = LARGEST if question.maximum is None else question.maximum
            if not (
                least <= low <= high <= most
                or least
                <= round_half_up(low, output.precision)
                <= round_half_up(high, output.precision)
                <= most
            ):
                words = (
                    f"comes to {shown(ends[0])}, outside its scale. Check the answers and the form's rule."
                )
                return self._without_value(question, "error", words)
        if form.ours:
            return (
                None
                if ends or answer
                else self._without_value(question, *blanks.why_ours_is_blank(output, self.evaluation))
            )
        verdict = foreign.judge(
            question, entry, self.answers, self.evaluation, blank=not (ends or answer), zero=ends == (0, 0)
        )
        if verdict.reason:
            return self._without_value(question, verdict.reason, verdict.words)
        if verdict.words:
            self._say(
                verdict.severity,
                "incomplete",
                f"Score {quote(question.link_id)} {verdict.words}",
                self.result.path,
            )
        return None

    def _without_value(self, question: Question, reason: str, words: str) -> Json:
        self._say(
            "warning",
            "incomplete",
            f"Score {quote(question.link_id)} has no value: it {words}",
            self.result.path,
        )
        return codes.absent_reason(reason, f"This score {words}")

    def _say(self, severity: Severity, code: str, message: str, path: str) -> None:
        self.result.issues.append(Issue(severity, code, message, path))

    def _chosen_links(self, output: Output) -> tuple[Json, ...]:
        links: dict[str, Json] = {}
        for question in output.icf_from:
            for answer in self.evaluation.all_answers(question):
                choice = blanks.choice_of(question, answer)
                found = (
                    choice.icf
                    if choice and choice.icf
                    else icf_links(question.source)
                    if blanks.is_positive(answer)
                    else ()
                )
                links |= {link["code"]: link for link in found}
        return tuple(links.values()) or output.icf

    def _compare_claim(self, output: Output, entry: Entry, observation: Json) -> None:
        claim, path = self.answers.claims.get((entry, output.question.link_id), (None, ""))
        if claim is None:
            return
        claimed, computed = _number_in(claim), _number_in(observation)
        if claimed is not None:
            if computed is not None and round_half_up(claimed, output.precision) == computed:
                return
        elif _comparable(claim) == _comparable(observation):
            return
        theirs = quote(_comparable(claim)) if claimed is None else shown(claimed)
        ours = (
            shown(computed)
            if computed is not None
            else "no value"
            if "dataAbsentReason" in observation
            else "another value"
        )
        message = (
            f"The response claims {theirs} for {quote(output.question.link_id)}, but its answers "
            f"give {ours}. "
            "The claim is ignored; check the sender's calculation."
        )
        self._say("warning", "business-rule", message, path)


def _number_in(holder: Json) -> Number | None:
    value = holder["valueDecimal"] if "valueDecimal" in holder else value_of(holder)
    value = value.get("value") if isinstance(value, dict) else value
    return to_number(value) if type(value) is float else value if type(value) in NUMBER_TYPES else None


def _comparable(holder: Json) -> object:
    value = value_of(holder)
    return value.get("coding", [value])[0].get("code") if isinstance(value, dict) else value


def _observed(answer: Json, unit: str) -> Json:
    """An answer as an Observation's `value[x]`."""
    number, value = _number_in(answer), value_of(answer)
    if "valueQuantity" in answer and number is not None:
        given = {name: value[name] for name in ("unit", "system", "code") if name in value}
        return {"valueQuantity": {"value": json_number(number), **given}}
    if number is not None:
        return {"valueQuantity": quantity(number, unit)}
    if isinstance(value, dict):
        coding = {
            name: value[name] for name in ("system", "code", "display") if isinstance(value.get(name), str)
        }
        return {"valueCodeableConcept": {"coding": [coding]} if coding else {"text": "Not a code"}}
    key = next(key for key in answer if key.startswith("value"))
    return {"valueDateTime" if key == "valueDate" else key: value}


def _band(bands: tuple[Band, ...], value: Number) -> Band | None:
    for band in bands:
        if band.limit is None or value < band.limit or (band.inclusive and value == band.limit):
            return band
    return None


def _qualifiers(links: tuple[Json, ...], ends: Ends) -> Iterator[Json]:
    low, high = map(icf.qualifier, ends)
    # A range that spans two classes has WHO's "not specified".
    digit, words = (low, icf.QUALIFIERS[low]) if low == high else (8, "not specified")
    for link in links:
        if link["code"][0] in "bs" and len(link["code"]) > 1 and "-" not in link["code"]:
            coding = {"system": urls.ICF, "code": f"{link['code']}.{digit}"}
            concept = {"coding": [coding], "text": f"{link.get('display', link['code'])}: {words}"}
            yield {"code": codes.ICF_QUALIFIER, "valueCodeableConcept": concept}
