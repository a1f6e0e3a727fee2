"""Scores responses, one at a time."""

from contextlib import suppress
from dataclasses import replace

from fhir_scoring.fhir import RETRACTED, Json, urls
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.fhir.shape import check_shape
from fhir_scoring.fhirpath import MAX_WORK, Work
from fhir_scoring.scoring import codes, findings, parts
from fhir_scoring.scoring.answers import Answers
from fhir_scoring.scoring.budget import Budget, unmetered
from fhir_scoring.scoring.bundle_references import References
from fhir_scoring.scoring.choices import Terminology
from fhir_scoring.scoring.evaluation import Evaluation
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.heading import Heading, read_heading, settle_identity
from fhir_scoring.scoring.library import Library, Stored
from fhir_scoring.scoring.mapping import Mapping
from fhir_scoring.scoring.observations import ObservationWriter
from fhir_scoring.scoring.options import Options
from fhir_scoring.scoring.request import Request, Sent, read_request
from fhir_scoring.scoring.results import Key, Result, Scored, is_outdated

_NO_KEY = Key(urls.SCORE_IDENTIFIERS, "")
_PLAIN = Options()


class Scorer:
    """Scores any number of responses against one request's definitions."""

    def __init__(
        self,
        request: Request,
        stored: Stored | None = None,
        options: Options | None = None,
        budget: Budget | None = None,
        *,
        library: Library | None = None,
    ) -> None:
        """A `library` that is at hand serves in place of the request's definitions and `stored`."""
        self._budget = budget
        self._spend = budget.spend if budget else unmetered
        self.library = library or Library(request.definitions, stored, self._spend)
        self._references = References(request.others)
        self._options = options or _PLAIN
        self._has_extras = self._options != _PLAIN
        self._terminologies: dict[Form, Terminology] = {}

    def score(self, sent: Sent) -> Result:
        """Raises only when the budget runs out. For bad input, the result is refused instead."""
        response, path, work = sent.response, sent.path, [MAX_WORK]
        if self._budget:
            self._budget.allow_response()
        result = Result(path, response, _NO_KEY, None, origin=sent.origin)
        try:
            self._references.resolve(result)
            heading = read_heading(result)
            if heading.status == RETRACTED:
                message = (
                    "The response is entered-in-error, so it is not scored. "
                    "Storing it retracts any stored scores of it."
                )
                result.issues.append(Issue("information", "informational", message, f"{path}.status"))
            else:
                found = self.library.form_for(result.response, path)
                for remark in found.remarks:
                    result.issues.append(replace(remark, expression=f"{path}.questionnaire"))
                self._score(result, heading, found.form, found.mapping, None if found.form.built_in else work)
        except FhirError as error:
            result.issues += error.issues
            result.refused = True
            if result.part is None:
                self._salvage(result)
        if result.part is None and (result.refused or not result.observations):
            result.part = parts.presumed_part(response)
        if self._budget:
            self._budget.spend(MAX_WORK - max(work[0], 0))
            for made in (*result.observations, *result.extras.values(), *result.issues, result.worksheet):
                self._budget.hold(made)
        return result

    def _salvage(self, result: Result) -> None:
        """Finds out whose part a response was that never reached its answers, so that no total misses it."""
        with suppress(FhirError):
            settle_identity(result)
        with suppress(FhirError):
            about = {name: result.response[name] for name in ("questionnaire",) if name in result.response}
            found = self.library.form_for(about, result.path)
            if found.form.guideline:
                result.part = parts.bare_part(found.form)
                answers, items = Answers(found.form, None), result.response.get("item", [])
                answers.read(found.mapping.translate(items, "") if found.mapping else items, answers.root, "")
                result.part = parts.read_part(Evaluation(found.form, answers.root, about, ""))

    def _score(
        self, result: Result, heading: Heading, form: Form, mapping: Mapping | None, work: Work | None
    ) -> None:
        response, path = result.response, result.path
        if form.guideline:
            result.part = parts.bare_part(form)
        answers = Answers(
            form, None if form.ours else self._terminology(form, response), mapped=bool(mapping), work=work
        )
        if mapping:
            response = {**response, "item": mapping.translate(response.get("item", []), path)}
        answers.read(response.get("item", []), answers.root, path)
        if answers.unknown:
            result.issues += findings.unknown_items(answers, path)
        if form.constants:
            answers.add_constants()
        evaluation = Evaluation(form, answers.root, response, path, work)
        if form.guideline:
            result.part = parts.read_part(evaluation)
        alerts = list(findings.alerts(evaluation)) if form.alerts else []
        result.issues += form.warnings + alerts
        if answers.remarks or form.constraints:
            result.issues += findings.faults(answers, evaluation)
        writer = ObservationWriter(result, heading, answers, evaluation)
        observations = writer.write()
        if not observations:
            message = (
                "Nothing that was answered yields a score or an Observation. "
                "Check that the answers were sent."
            )
            raise FhirError.of(422, "required", message, path)
        if self._has_extras:
            from fhir_scoring.scoring.extras import add_extras  # which few commands need

            add_extras(writer, self._options)
        if result.part:
            parts.mark(result, observations, writer.exact.get("impairment"))
        for observation in observations if alerts else ():
            observation["interpretation"] = [*observation.get("interpretation", ()), codes.SELF_HARM]
            observation["note"] = [
                *observation.get("note", ()),
                *({"text": alert.message} for alert in alerts),
            ]
        result.observations = observations
        evaluation.close()

    def _terminology(self, form: Form, response: Json) -> Terminology:
        if form not in self._terminologies:
            self._terminologies = {form: Terminology(form.questionnaire, self.library.find, self._spend)}
        shared = self._terminologies[form]
        return Terminology(response, shared.resource, self._spend) if "contained" in response else shared


def score_request(
    resource: Json, stored: Stored | None = None, options: Options | None = None, budget: Budget | None = None
) -> Scored:
    """Scores a response, Bundle or Parameters. Raises FhirError where the request as a whole is unusable."""
    return score_all(read_request(resource), stored, options, budget or Budget())


def score_all(
    request: Request,
    stored: Stored | None = None,
    options: Options | None = None,
    budget: Budget | None = None,
) -> Scored:
    """Without a budget, as for a command's files, each response and form is bounded but not their sum."""
    scorer = Scorer(request, stored, options, budget)
    results = [scorer.score(sent) for sent in request.responses]
    results = _one_for_each_key(results) if len(results) > 1 else results
    atomic = len(request.transactions) == 1 and all(
        result.origin in request.transactions for result in results
    )
    if not atomic:
        sink_transactions(results, request)
    return Scored(results, atomic, wants_report=bool(options and options.report))


def sink_transactions(results: list[Result], request: Request) -> None:
    """Refuses the rest of each transaction Bundle in which a response was refused."""
    sunk = {result.origin for result in results if result.refused} & request.transactions
    for result in results if sunk else ():
        if result.origin in sunk and not result.refused:
            result.refuse(
                "processing", "Another response of its transaction Bundle was refused. Mend that one."
            )


def check_questionnaire(questionnaire: Json, stored: Stored | None = None) -> list[Issue]:
    """Warnings about a form. Raises a 422 where it cannot be scored correctly."""
    check_shape(questionnaire, "Questionnaire", "Questionnaire")
    form = Library(stored=stored).compile(questionnaire, "Questionnaire")
    unlisted = {question.open_set: question for question in form.questions.values() if question.open_set}
    return form.warnings + [
        Issue(
            "warning",
            "not-found",
            f"The codes of the ValueSet {quote(canonical)} cannot be listed. "
            "If it holds weights, store it and its CodeSystem too.",
            question.path,
        )
        for canonical, question in unlisted.items()
    ]


def _one_for_each_key(results: list[Result]) -> list[Result]:
    """Two responses with one key are one response sent twice, or an edit of it: the later counts."""
    kept: dict[Key | int, Result] = {}
    for position, result in enumerate(results):
        earlier = kept.get(result.key)
        if earlier and not result.refused and earlier.subject != result.subject:
            message = (
                f"The key {quote(result.key.value)} is also that of another subject's response, at "
                f"{earlier.path}. Give each its own."
            )
            result.refuse("conflict", message)
        elif earlier and not result.refused and is_outdated(result.version, earlier.version):
            continue
        elif earlier and not result.refused and earlier.response != result.response:
            message = (
                f"This response has the same key as the one at {earlier.path}, and replaces it. "
                "Give different responses different ids."
            )
            result.issues.append(Issue("warning", "duplicate", message, result.path))
        kept[position if result.refused else result.key] = result
    return list(kept.values())
