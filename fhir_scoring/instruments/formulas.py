"""Writes an instrument's rules as FHIRPath, each guarded by its missing-answer rule."""

from dataclasses import dataclass, field

from fhir_scoring.instruments import aggregates, item_paths, tables, workings
from fhir_scoring.instruments.fields import Number, Place, as_number, as_text, suggestion
from fhir_scoring.instruments.item_paths import variable_name
from fhir_scoring.instruments.macros import bracketed
from fhir_scoring.instruments.model import Instrument, Item, Rule
from fhir_scoring.instruments.names import Names
from fhir_scoring.instruments.needs import Needs, all_of
from fhir_scoring.instruments.read import AGGREGATES
from fhir_scoring.instruments.variables import Definition, Variables


@dataclass(frozen=True, slots=True)
class Check:
    formula: str
    message: str
    place: Place
    item: Item | None = None
    group: Item | None = None
    severity: str = "error"


@dataclass(slots=True)
class _Body:
    """A rule's arithmetic, before its guard."""

    formula: str
    high: str = ""
    uses: list[Item | Rule] = field(default_factory=list)
    terms: list[Item | Rule] = field(default_factory=list)
    figure: Item | None = None
    working: str = ""


class Formulas:
    def __init__(self, instrument: Instrument) -> None:
        self.instrument = instrument
        self.names = Names(instrument)
        self.needs = Needs(self.names, self.inputs)
        self.variables = Variables(self._define)
        self.class_checks: list[Check] = []
        self._bodies: dict[Rule, _Body] = {}
        self._definitions: dict[Rule, Definition] = {}

    def expression(self, raw: object, place: Place, group: Item | None = None) -> str:
        """A formula from the source as the FHIRPath that we publish."""
        return self.variables.expression(self.names.formula(raw, place), place, group)

    def inputs(self, rule: Rule) -> list[Item]:
        """Every question that the rule's arithmetic rests on, in printed order."""
        beneath = self._beneath(rule)
        return [item for item in self.instrument.items.values() if item in beneath]

    def deciders(self, rule: Rule) -> list[Item]:
        """The further questions that it waits for, because they decide what applies."""
        beneath = self._beneath(rule)
        found, waiting = set(beneath), list(beneath)
        while waiting:
            new = set(self.needs.deciders(waiting.pop())) - found
            found |= new
            waiting += new
        questions = self.instrument.items.values()
        return [item for item in questions if item in found - beneath and not (item.optional or item.blank)]

    def sections(self, rule: Rule) -> list[tuple[str, ...]]:
        """The sets of its inputs that may be left blank as a whole."""
        inputs, beneath = self.inputs(rule), self._beneath(rule) - {rule}
        groups = [group for item in inputs for group in item.lineage() if group.optional and group.children]
        sections = [[item for item in group.questions() if item in inputs] for group in dict.fromkeys(groups)]
        sections += [
            self.inputs(inner)
            for inner in self.instrument.rules.values()
            if inner.optional and inner in beneath
        ]
        return list(dict.fromkeys(tuple(item.link_id for item in section) for section in sections))

    def _beneath(self, rule: Rule) -> set[Item | Rule]:
        seen: set[Item | Rule] = {rule}
        waiting = [rule]
        while waiting:
            inner_rule = waiting.pop()
            body = self._body(inner_rule)
            figure = [body.figure] if body.figure else []
            new = {*body.uses, *body.terms, *figure, *self._listed_needs(inner_rule)} - seen
            seen |= new
            # In the file's order, since working out a rule adds its checks to the Questionnaire.
            waiting += [inner for inner in self.instrument.rules.values() if inner in new]
        return seen

    def missing_rule(self, rule: Rule) -> str:
        """The missing-answer rule in words."""
        body = self._body(rule)
        needs = rule.fields.raw.get("needs")
        if type(needs) is int:
            words = (
                f"at least {needs} of its {len(body.terms)} "
                f"{'items' if isinstance(body.terms[0], Item) else 'parts'}"
            )
        elif needs is not None and needs != "none":
            words = ", ".join(rule.fields.texts("needs"))
        else:
            used = body.terms + body.uses
            if len(used) == 1 and isinstance(used[0], Rule):
                words = self.missing_rule(used[0])
            elif all(item.blank for item in self.inputs(rule)):
                words = "no item in particular, since a blank has a value"
            elif any(isinstance(inner, Rule) and inner.is_score for inner in used):
                words = "each of the scores and items that it is made of"
            else:
                words = "every item that applies"
        return rule.fields.text("missing", words)

    def _define(self, name: str, place: Place) -> Definition:
        found = self.names.definition(name, place)
        if isinstance(found, Definition):
            return found
        if found not in self._definitions:
            body = self._body(found)
            guard = all_of([self.needs.applies(found), *self._needed(found, body)])
            low, high = (
                f"iif({guard}, {end})" if guard and end else end for end in (body.formula, body.high)
            )
            self._definitions[found] = Definition(
                found.place, low, found.label, found.each, high, working=body.working
            )
        return self._definitions[found]

    def _needed(self, rule: Rule, body: _Body) -> list[str]:
        needs, place = rule.fields.raw.get("needs"), rule.place / "needs"
        gathered = f"%{variable_name(rule.name)}_terms"
        counted = f"{gathered}.count()"
        guards, subjects = [], body.uses
        if needs == "none":
            subjects = []
        elif type(needs) is int:
            if not 0 < needs <= len(body.terms):
                raise place.error(f"a number must be from 1 to the rule's {len(body.terms)} terms.")
            answered = aggregates.answered(body.terms, gathered, rule.each) if needs > 1 else counted
            guards = [f"{answered} >= {needs}"]
        elif needs is not None:
            subjects = self._listed_needs(rule)
        elif rule.kind != "count" and (together := self._asked_together(body.terms)):
            guards = self.needs.of_all(together, counted)
        elif rule.kind != "count":
            subjects = body.terms + body.uses
        return guards + [formula for subject in subjects for formula in self.needs.of(subject, rule.each)]

    def _listed_needs(self, rule: Rule) -> list[Item | Rule]:
        needs = rule.fields.raw.get("needs")
        if needs is None or needs == "none" or type(needs) is int:
            return []
        return self.names.listed(rule.fields.texts("needs"), rule.place / "needs")

    def _asked_together(self, terms: list[Item | Rule]) -> list[Item]:
        """The terms, if counting their values tells whether all are there."""
        items = [
            term
            for term in terms
            if isinstance(term, Item) and aggregates.is_single(term) and not term.optional
        ]
        return items if len(items) == len(terms) and len(set(map(self.needs.applies, items))) == 1 else []

    def _body(self, rule: Rule) -> _Body:
        if rule not in self._bodies:
            body = self._arithmetic(rule)
            then = self.names.formula(rule.fields.text("then", ""), rule.place / "then")
            if then:
                body.uses += self.names.named_in(then, rule.place / "then")
                readable = self.names.readable(rule.fields.text("then"), rule.place)
                body.working = workings.followed_by(body.working, "" if body.high else body.formula, readable)
                body.formula = f"{bracketed(body.formula)}.select({then})"
                body.high = body.high and f"{bracketed(body.high)}.select({then})"
            self._bodies[rule] = body
        return self._bodies[rule]

    def _arithmetic(self, rule: Rule) -> _Body:
        fields, place, write = rule.fields, rule.place / rule.kind, self.names.formula
        if rule.kind in AGGREGATES:
            terms = aggregates.terms_of(rule, self.names)
            gathered = Definition(place, aggregates.collection(terms), group=rule.each)
            values = self.names.add(f"{variable_name(rule.name)}_terms", gathered)
            formula, working = aggregates.aggregate(
                rule, terms, values, self.names, self.instrument.guideline
            )
            return _Body(formula, terms=terms, working=working)
        if rule.kind == "classes":
            return self._classes(rule)
        high, readable = "", self.names.readable
        if rule.kind == "table":
            rows, axes = self._table(rule)
            formula = tables.lookup(
                rows, axes, place, lambda value, at: "{}" if value is None else write(value, at)
            )
            working = workings.of_table(rows, axes, place)
        elif rule.kind == "cases":
            written = list(fields.entries("cases"))
            cases = {key: write(value, at) for key, value, at in written}
            otherwise = cases.pop("else", "")
            formula = tables.first_match(
                [(write(key, place), value) for key, value in cases.items()], otherwise
            )
            working = workings.of_cases(
                [(readable(key, at), readable(value, at)) for key, value, at in written]
            )
        elif rule.kind == "between":
            if len(fields.values("between")) != 2:
                raise place.error("must be [low, high].")
            formula, high = (write(end, place) for end in fields.values("between"))
            working = " to ".join(
                workings.of_formula(readable(end, place)) for end in fields.values("between")
            )
        else:
            formula = write(fields.text("fhirpath"), place)
            working = workings.of_formula(readable(fields.text("fhirpath"), place))
        return _Body(formula, high, self.names.named_in(f"{formula} {high}", place), working=working)

    def _table(self, rule: Rule) -> tuple[object, list[tables.Axis]]:
        rows = rule.fields.raw[rule.kind]
        if isinstance(rows, str):
            if rows not in self.instrument.tables:
                hint = suggestion(rows, self.instrument.tables)
                raise (rule.place / rule.kind).error(f"no table is named {rows!r}.{hint}")
            rows = self.instrument.tables[rows]
        axes = [self._axis(name, rule.place / "of") for name in rule.fields.texts("of")]
        if not axes:
            raise rule.place.error("needs 'of': what the table is looked up by.")
        tables.check_rows(rows, axes, rule.place / rule.kind, self.names.formula)
        return rows, axes

    def _axis(self, written: str, place: Place) -> tables.Axis:
        if "%" in written:
            return tables.Axis(self.names.formula(written, place))
        subject = self.names.subject(written, place)
        if isinstance(subject, Item) and subject.type == "choice":
            code = f"%{variable_name(written)}_code"
            if subject.blank.startswith("'"):
                code = f"%{variable_name(written)}"
            elif subject.ticks:
                code = item_paths.counted_code(subject)
            return tables.Axis(code, tuple(option.code for option in subject.options))
        return tables.Axis(f"%{variable_name(written)}")

    def _classes(self, rule: Rule) -> _Body:
        place, name = rule.place, variable_name(rule.name)
        spans: dict[tuple[Number, Number], None] = {}

        def span(value: object, at: Place) -> tuple[Number, Number]:
            ends = tables.parse_span(as_text(value, at)) or (as_number(value, at),) * 2
            if ends[0] > ends[1]:
                raise at.error("a class runs from its lower end to its upper.")
            spans[ends] = None
            return ends

        rows, axes = self._table(rule)
        lows = tables.lookup(rows, axes, place / "classes", lambda value, at: str(span(value, at)[0]))
        highs = tables.lookup(rows, axes, place / "classes", lambda value, at: str(span(value, at)[1]))
        uses = self.names.named_in(lows, place)
        low = self.names.add(f"{name}_from", Definition(place, lows, group=rule.each))
        high = self.names.add(f"{name}_to", Definition(place, highs, group=rule.each))
        working = (
            f"{workings.of_table(rows, axes, place)} allows {workings.figure(low)} to {workings.figure(high)}"
        )
        if "figure" not in rule.fields:
            return _Body(low, high, uses, working=working)
        figure = self.names.subject(rule.fields.text("figure"), place / "figure")
        if not isinstance(figure, Item) or figure.type not in ("integer", "decimal") or not figure.optional:
            raise (place / "figure").error("must name an optional number item.")
        given = f"%{variable_name(figure.link_id)}"
        for least, most in spans:
            applies = self.needs.holds(rule.condition) if rule.condition else ""
            chosen = all_of([applies, f"{low} = {least} and {high} = {most}"])
            allowed = f"{least} to {most}" if least < most else f"exactly {least}"
            self.class_checks.append(
                Check(
                    f"iif({chosen}, {given} >= {least} and {given} <= {most})",
                    f"{rule.label}: the figure lies outside its class, which is {allowed} %. "
                    "Give one inside it, or leave the figure blank to get the range.",
                    place,
                    figure,
                    rule.each,
                )
            )
        low, high = (f"iif({end}.exists(), {given}.combine({end}).first())" for end in (low, high))
        working += f"; the examiner's figure is {workings.figure(given)}"
        return _Body(low, high, uses, figure=figure, working=working)
