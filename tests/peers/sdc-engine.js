// A small SDC engine on fhirpath.js that knows nothing of fhir-scoring's code.
// Each line in: {questionnaire, responses}. Each line out: {error}, or {scores}: values by linkId, or "refused".
import { createInterface } from "node:readline";
import fhirpath from "fhirpath";
import r4 from "fhirpath/fhir-context/r4";

let questionnaire, responses, definitions;
const named = (element, name) => (element.extension ?? []).filter((e) => e.url === name || e.url.endsWith(name));
const source = (element, name) => named(element, name)[0]?.valueExpression.expression;
const walk = (holder) => (holder.item ?? []).flatMap((item) => [item, ...walk(item)]);
const compiled = new Map();

function evaluate(expression, variables) {
  if (!compiled.has(expression))
    compiled.set(expression, fhirpath.compile(expression, r4, { preciseMath: true, resolveInternalTypes: false }));
  return compiled.get(expression)(variables.resource, variables);
}

function variablesOf(resource) {
  const variables = { resource, questionnaire };
  for (const { valueExpression } of named(questionnaire, "/variable"))
    variables[valueExpression.name] = evaluate(valueExpression.expression, variables);
  return variables;
}

function plain(expression, variables) {
  const [value] = fhirpath.resolveInternalTypes(evaluate(expression, variables));
  if (value === undefined) return null;
  return value.code ?? (typeof value === "object" ? Number(value.toString()) : value);
}

function passes(test, holders) {
  const nearest = holders.map((holder) => walk(holder).filter((item) => item.linkId === test.question));
  const inEntry = holders.length > 1 && walk(definitions.get(holders[0].linkId)).some((i) => i.linkId === test.question);
  const given = (inEntry ? nearest[0] : nearest.at(-1))
    .flatMap((item) => item.answer ?? [])
    .map((answer) => answer.valueCoding?.code ?? Object.values(answer)[0]);
  const wanted = test.answerCoding?.code ?? test.answerBoolean ?? test.answerInteger ?? test.answerDecimal;
  return {
    exists: () => given.length > 0 === wanted,
    "=": () => given.includes(wanted),
    "!=": () => !given.includes(wanted),
    ">": () => given.some((value) => value > wanted),
    "<": () => given.some((value) => value < wanted),
    ">=": () => given.some((value) => value >= wanted),
    "<=": () => given.some((value) => value <= wanted),
  }[test.operator]();
}

function enabled(definition, holders, variables) {
  const results = (definition.enableWhen ?? []).map((test) => passes(test, holders));
  if (definition.enableBehavior === "any" ? !results.includes(true) : results.includes(false)) return false;
  const expression = source(definition, "-enableWhenExpression");
  return !expression || plain(expression, variables()) === true;
}

// Drops the first disabled item in form order, as a renderer would while it is filled in.
function dropOne(holder, holders, variables) {
  for (const item of holder.item ?? []) {
    const definition = definitions.get(item.linkId);
    const emptied = item.item?.length === 0;
    if (emptied || !enabled(definition, holders, variables)) return holder.item.splice(holder.item.indexOf(item), 1);
    if (dropOne(item, definition.repeats ? [item, ...holders] : holders, variables)) return true;
  }
  return false;
}

function score(response) {
  let known;
  const variables = () => (known ??= variablesOf(response));
  while (dropOne(response, [response], variables)) known = undefined;
  for (const constraint of named(questionnaire, "/targetConstraint"))
    if (named(constraint, "severity")[0].valueCode === "error" && plain(source(constraint, "expression"), variables()) === false)
      return "refused";
  const values = {};
  for (const item of definitions.values()) {
    const expression = source(item, "-calculatedExpression");
    if (!expression || !enabled(item, [response], variables)) continue;
    values[item.linkId] = plain(expression, variables());
    const [rule] = named(item, "/score-rule");
    if (values[item.linkId] === null && source(rule, "low")) {
      const rounding = expression.slice(expression.lastIndexOf(".round("));
      const [low, high] = ["low", "high"].map((end) => plain(source(rule, end) + rounding, variables()));
      values[item.linkId] = low === null || low === high ? low : [low, high];
    }
  }
  return values;
}

for await (const line of createInterface({ input: process.stdin })) {
  ({ questionnaire, responses } = JSON.parse(line));
  definitions = new Map(walk(questionnaire).map((item) => [item.linkId, item]));
  try {
    console.log(JSON.stringify({ scores: responses.map(score) }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.stack }));
  }
}
