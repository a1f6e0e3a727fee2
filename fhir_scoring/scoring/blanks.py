"""What was answered and what was not, and why a score therefore has no value."""

from collections.abc import Collection

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.extensions import value_of
from fhir_scoring.fhir.outcome import listed, quote
from fhir_scoring.scoring import codes
from fhir_scoring.scoring.evaluation import Evaluation
from fhir_scoring.scoring.form import Choice, Output, Question
from fhir_scoring.scoring.numbers import NUMBER_TYPES, Number

_ABSENT_WORDS = {"asked-unknown": "Not known", "not-applicable": "Not applicable"}


def weight_of(answer: Json) -> Number | None:
    return getattr(answer, "weight", None)


def choice_of(question: Question, answer: Json) -> Choice | None:
    coding = answer.get("valueCoding")
    return question.matches.get((coding.get("system"), coding.get("code"))) if coding else None


def is_positive(answer: Json) -> bool:
    amount = value_of(answer) if weight_of(answer) is None else weight_of(answer)
    return amount is True or (type(amount) in NUMBER_TYPES and bool(amount and amount > 0))


def absent_reason(question: Question, answer: Json) -> Json | None:
    """For an answer that itself says "not known" or "not applicable"."""
    choice = choice_of(question, answer)
    code = choice.absent if choice else "asked-unknown" if value_of(answer) in question.unknown else ""
    return codes.absent_reason(code, _ABSENT_WORDS.get(code, "No value")) if code else None


def counts(question: Question, answer: Json) -> bool:
    if question.weighted:
        return hasattr(answer, "weight")
    return not question.unknown or value_of(answer) not in question.unknown


def answered(evaluation: Evaluation) -> Collection[str]:
    """The questions that have an answer which counts."""
    form, root = evaluation.form, evaluation.root
    if not (root.entries or evaluation.hidden or form.may_not_count):
        return root.nodes
    found: set[str] = set()
    for entry in root.with_all_below():
        found.update(entry.nodes)
    doubtful = [form.questions[link_id] for _, link_id in evaluation.hidden] if evaluation.hidden else []
    for question in doubtful + form.may_not_count:
        for answer in evaluation.all_answers(question):
            if counts(question, answer):
                break
        else:
            found.discard(question.link_id)
    return found


def unanswered(questions: list[Question], evaluation: Evaluation) -> list[str]:
    """Those of `questions` that are enabled somewhere and have no answer that counts there."""

    def is_blank(question: Question) -> bool:
        entries = list(evaluation.root.holding(question))
        evaluation.spend(4 + 4 * len(entries))
        if not entries and question.owner:
            return evaluation.is_enabled(question.owner, evaluation.root)
        return any(
            evaluation.is_enabled(question, entry)
            and not any(counts(question, answer) for answer in evaluation.answers(question, entry))
            for entry in entries
        )

    return [question.link_id for question in questions if is_blank(question)]


def named(link_ids: list[str]) -> str:
    return listed(name if name.isprintable() and len(name) < 60 else quote(name) for name in link_ids)


def needed_questions(output: Output, evaluation: Evaluation) -> list[Question]:
    """The questions that a score may wait for, given the sections that have been begun."""
    questions = evaluation.form.questions
    evaluation.spend(len(questions))
    given = {link_id for link_id in output.inputs if evaluation.all_answers(questions[link_id])}
    needed = {*output.inputs, *output.deciders} - output.optional_inputs
    if given:
        needed = needed.difference(*(section for section in output.sections if section.isdisjoint(given)))
    return [question for link_id, question in questions.items() if link_id in needed]


def why_ours_is_blank(output: Output, evaluation: Evaluation) -> tuple[str, str]:
    missing = unanswered(needed_questions(output, evaluation), evaluation)
    if not missing:
        return "unknown", f"cannot be worked out from these answers. It needs {output.needs}."
    return (
        "unknown",
        f"needs {output.needs}. Unanswered or without points: {named(missing)}. "
        "Complete them and send it again.",
    )
