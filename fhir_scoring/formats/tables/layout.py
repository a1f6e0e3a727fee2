"""Finds a sheet's header row, and what each of its columns holds."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from string import digits

from fhir_scoring.fhir.outcome import Issue, listed, quote
from fhir_scoring.formats.tables.grid import Grid, Line, letters, unusable
from fhir_scoring.formats.tables.headings import LONGEST, Names, Target, fold
from fhir_scoring.formats.tables.options import TableOptions
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.form import Question

_ROWS_SEARCHED = 50
_MOST_COLUMNS = 16_384
# Folded headings for what is not an answer, the likeliest first.
_ROLES = {
    "subject": "subject recordid subjectid patient patientid participant participantid mrn",
    "authored": "authored date assessmentdate dateofassessment datecompleted visitdate timestamp",
    "id": "id responseid",
    "encounter": "encounter encounterid",
    "status": "status",
    "instrument": "instrument questionnaire",
    "event": "redcapeventname",
    "repeated": "redcaprepeatinstrument",
    "instance": "redcaprepeatinstance",
}
_KNOWN = {name for names in _ROLES.values() for name in names.split()}


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    heading: str

    @property
    def name(self) -> str:
        return f"column {letters(self.index)} ({quote(self.heading)[1:-1]})"


@dataclass(frozen=True, slots=True)
class ItemColumn(Column):
    question: Question
    entry: int
    tick: str
    unit: str


@dataclass(frozen=True, slots=True)
class Layout:
    header: Line
    items: list[ItemColumn]
    """In the form's order."""
    roles: dict[str, Column]
    """By the keys of `_ROLES`, and REDCap's `record` and `complete`."""
    remarks: list[Issue]


def find_header(grid: Grid, names: Names, options: TableOptions) -> tuple[int, Line] | None:
    """The row near the top that names most columns, after how many it names."""
    best = None
    for line in islice(grid.lines(), _ROWS_SEARCHED):
        headings = _headings(line)
        count = max(map(len, _by_prefix(headings, names, options).values()), default=0)
        count += sum(fold(heading) in _KNOWN for heading in headings) if count else 0
        if count > (best[0] if best else 0):
            best = count, line
        if count * 2 > min(len(headings), len(names.form.questions)) > 2:
            break
    return best


def _headings(line: Line) -> list[str]:
    return [str(cell)[: LONGEST + 1] for cell in line.cells[:_MOST_COLUMNS]]


def _by_prefix(headings: list[str], names: Names, options: TableOptions) -> dict[str, dict[int, Target]]:
    """The items that the headings name, for each form prefix that they can be read with."""
    found: dict[str, dict[int, Target]] = defaultdict(dict)
    own = {fold(options.prefix), names.own_prefix}
    for index, heading in enumerate(headings):
        if target := names.target(heading):
            found[""][index] = target
            continue
        for cut in (
            ()
            if names.mapped or not heading[:1].isalpha()
            else islice(re.finditer(r"[\W_]+|(?<=[^\W\d])(?=[0-9qQ])", heading), 6)
        ):
            prefix, rest = fold(heading[: cut.start()]), heading[cut.end() :]
            target = names.target(rest) if cut[0] or prefix in own else None
            target = target or (names.target(f"q{rest}") if prefix in own else None)
            if prefix and target:
                found[prefix][index] = target
    return found


def _chosen(found: dict[str, dict[int, Target]], names: Names, options: TableOptions, where: str) -> str:
    if options.prefix:
        if fold(options.prefix) not in found:
            raise unusable(
                f"No item's heading starts with {quote(options.prefix)}. Correct --prefix.", where=where
            )
        return fold(options.prefix)
    if names.own_prefix in found:
        return names.own_prefix
    others = {fold(name): name for name in catalogue.ids()}
    sizes = {prefix: len(targets) for prefix, targets in found.items() if prefix not in others}
    most = max(sizes.values(), default=0)
    rivals = [prefix for prefix, size in sizes.items() if size * 2 > most]
    if "" in rivals:
        return ""
    if len(rivals) == 1:
        return rivals[0]
    message = (
        f"Several sets of columns fit {names.form.name}, starting with {listed(map(quote, rivals))}. "
        "Choose one with --prefix."
        if rivals
        else f"The headings are those of {listed(others[prefix] for prefix in found)}, not "
        f"{names.form.name}. "
        "Correct --instrument, or insist with --prefix."
    )
    raise unusable(message, "multiple-matches", where)


def read_layout(header: Line, names: Names, options: TableOptions) -> Layout:
    headings, where = _headings(header), f"row {header.number}"
    found = _by_prefix(headings, names, options)
    prefix = _chosen(found, names, options, where)
    targets = found[prefix]
    bare = found.get("", {})
    # A form's prefix is often left off what it shares, such as the side. A second q1 is another form's.
    if {one.question for one in bare.values()}.isdisjoint(one.question for one in targets.values()):
        targets = bare | targets
    order = {question: position for position, question in enumerate(names.form.questions.values())}
    items = [
        ItemColumn(index, headings[index], one.question, one.entry, one.tick, one.unit)
        for index, one in targets.items()
        if one.question
    ]
    items.sort(
        key=lambda item: (order[item.question.owner or item.question], item.entry, order[item.question])
    )
    if all(item.question.computed for item in items):
        raise unusable(f"No column holds answers to {names.form.name}. Check --instrument.", where=where)
    _check_items(items, where)
    used = {item.index for item in items}
    rest = [Column(index, heading) for index, heading in enumerate(headings) if heading and index not in used]
    roles = _roles(rest, max(used), prefix, options, where)
    ignored = [
        column
        for column in rest
        if column not in roles.values()
        and column.index not in targets
        and not fold(column.heading).startswith("redcap")
    ]
    remarks = list(_remarks(items, ignored, names, where, quiet="record" in roles))
    remarks += _surplus(items, ignored, names, where)
    if prefix and prefix not in (fold(options.prefix), names.own_prefix):
        message = f"The columns that start with {quote(prefix)} are read as the items of {names.form.name}."
        remarks.append(Issue("warning", "informational", message, where))
    return Layout(header, items, roles, remarks)


def _check_items(items: list[ItemColumn], where: str) -> None:
    seen: dict[tuple[Question, int, str], Column] = {}
    for item in items:
        owner = item.question.owner
        if owner and (owner.owner or owner.type != "group"):
            message = f"The item in {item.name} is nested too deeply for a row to hold. Send FHIR responses."
            raise unusable(message, "not-supported", where)
        earlier = seen.setdefault((item.question, item.entry, item.tick.lower()), item)
        if earlier is not item:
            numbered = f", or number them as {item.question.link_id}.1 and .2" if owner else ""
            raise unusable(
                f"Item {quote(item.question.link_id)} has both {earlier.name} and {item.name}. "
                f"Remove or rename one{numbered}.",
                "duplicate",
                where,
            )


def _roles(
    rest: list[Column], last_item: int, prefix: str, options: TableOptions, where: str
) -> dict[str, Column]:
    by_name = defaultdict(list)
    for column in rest:
        by_name[fold(column.heading)].append(column)
    wanted = {role: names.split() for role, names in _ROLES.items()}
    complete = _complete(rest, last_item, prefix)
    form = fold(complete.heading).removesuffix("complete") if complete else ""
    wanted["authored"][1:1] = [own + name for name in ("date", "timestamp") for own in (prefix, form) if own]
    for role, asked in (("subject", options.subject_column), ("authored", options.date_column)):
        if asked and fold(asked) not in by_name:
            others = listed(quote(column.heading) for column in rest) or "nothing"
            raise unusable(
                f"There is no column {quote(asked)}. Beside the items there is: {others}.", where=where
            )
        wanted[role] = [fold(asked)] if asked else wanted[role]
    roles: dict[str, Column] = {}
    for role, names in wanted.items():
        columns = next((by_name[name] for name in names if name in by_name), [])
        if len(columns) > 1:
            message = f"Both {columns[0].name} and {columns[1].name} give the {role}. Remove or rename one."
            raise unusable(message, "duplicate", where)
        if columns and columns[0] not in roles.values():
            roles[role] = columns[0]
    if complete or "event" in roles or "instance" in roles:
        roles |= {"complete": complete} if complete else {}
        # A project may rename record_id, but it stays the first column.
        taken = [column for role, column in roles.items() if role not in ("subject", "id")]
        first = by_name.get("recordid") or [one for one in rest if one.index == 0 and one not in taken]
        if first:
            roles["record"] = first[0]
            if roles.get("id") == first[0] and (
                roles.keys() & {"event", "instance"} or "subject" not in roles
            ):
                del roles["id"]
            roles.setdefault("subject", first[0])
    return roles


def _complete(rest: list[Column], last_item: int, prefix: str) -> Column | None:
    """REDCap closes each form's columns with <form>_complete, and opens a survey's with <form>_timestamp."""
    names = {fold(column.heading) for column in rest}
    is_redcap = any(name == "recordid" or name.startswith("redcap") for name in names)
    forms = {
        column: fold(column.heading).removesuffix("complete")
        for column in rest
        if column.heading.lower().endswith("_complete")
        or (is_redcap and fold(column.heading).endswith("complete"))
    }
    named = [column for column, form in forms.items() if prefix and form == prefix]
    moved = any(column.index and fold(column.heading) == "recordid" for column in rest)
    following = [column for column in forms if column.index > last_item and not moved]
    # Once the columns have been moved, only a sole form or survey can be told.
    sole = [column for column, form in forms.items() if len(forms) == 1 or f"{form}timestamp" in names]
    return next(iter(named or following or (sole if len(sole) == 1 else ())), None)


def _remarks(
    items: list[ItemColumn], ignored: list[Column], names: Names, where: str, *, quiet: bool
) -> Iterator[Issue]:
    present = {item.question.link_id for item in items}
    lacking: dict[str, None] = {}
    scores = []
    for output in names.form.outputs:
        wanted = output.inputs - output.optional_inputs
        # No item of a checklist is needed, yet one without a column would be a no in every row.
        if not wanted and all(_is_statement(names.form.questions[name]) for name in output.inputs):
            wanted = output.inputs
        needed = [name for name in names.form.questions if name in wanted]
        # A module that has no column at all was not asked, and skip logic may rule an item out.
        missing = [
            name for name in needed if name not in present and not names.form.questions[name].conditional
        ]
        if missing and present.intersection(needed):
            lacking |= dict.fromkeys(missing)
            scores.append(output.question.link_id)
    if lacking:
        message = (
            f"There is no column for {listed(lacking)}, so every row counts as leaving that blank, which "
            f"affects {listed(scores)}. Add the column, or correct its "
            f"heading{' or the mapping' * names.mapped}."
        )
        yield Issue("warning", "required", message, where)
    if ignored:
        message = (
            f"Ignored, as no item of {names.form.name}: {listed(column.name for column in ignored)}. "
            "If one holds answers, correct its heading or map it; if the subject or date, "
            "give --subject-column or --date-column."
        )
        yield Issue("information" if quiet and not lacking else "warning", "not-found", message, where)


def _is_statement(question: Question) -> bool:
    return question.type == "boolean" and "prefix" in question.source


def _surplus(items: list[ItemColumn], ignored: list[Column], names: Names, where: str) -> Iterator[Issue]:
    """A sheet of the DASH has q1 to q11 too, which are not the QuickDASH's."""
    stems = {fold(item.heading).rstrip(digits) for item in items if item.heading[-1].isdigit()}
    further = [
        one.heading
        for one in ignored
        if one.heading[-1].isdigit() and fold(one.heading).rstrip(digits) in stems
    ]
    if further and not names.mapped:
        message = (
            f"The items' numbering goes on with {listed(map(quote, further))}, which "
            f"{names.form.name} lacks. "
            "If the sheet is of a longer form, these scores are wrong: check --instrument."
        )
        yield Issue("warning", "business-rule", message, where)
