import { textOf } from "../common/values.js";
import { actionName } from "../common/words.js";
import { actionOf, formOf, idOf } from "../editor/drafts.js";

/**
 * One line of the list of rules.
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} name
 * @property {string} key what its findings are counted under
 * @property {string} action in words
 * @property {string} place its form, survey or state
 * @property {string} status
 * @property {string} formula
 * @property {string} text all that a search looks in, in lower case
 * @property {Problem[]} problems
 * @property {Row} [row] absent for a system rule, and for a rule that has never been saved
 */

/**
 * @param {unknown} value
 * @returns {string}
 */
const allText = (value) =>
  value && typeof value === "object" ? Object.values(value).map(allText).join(" ") : textOf(value);

/**
 * What stands for a rule in one line: its formula, less the defines and comments before it.
 * @param {Fields} value
 */
function formulaOf(value) {
  const text =
    value.value ?? value.when ?? value.function ?? value.signal ?? value.formula ?? value.after ?? value.after_start;
  const answer = value.optionalAnswer?.name ?? value.answer?.name ?? value.answer?.number ?? value.answer?.value;
  const condition = Array.isArray(value.conditions)
    ? value.conditions.join(` ${value.operation} `)
    : allText([value.blockName, value.operation, answer]);
  return textOf(text ?? condition)
    .replace(/^\s*#define.*$|\/\*[^]*?\*\//gim, "")
    .trim()
    .slice(0, 200);
}

/**
 * @param {Project} project
 * @param {string} id
 * @param {Row | Draft} rule
 * @returns {Entry}
 */
function entryOf(project, id, rule) {
  const form = formOf(project, rule.section);
  const { name, value } = rule;
  const row = "problems" in rule ? rule : undefined;
  const problems = row?.problems ?? [];
  const written = project.kind === "study" ? textOf(value.status) || "active" : "active";
  const action = actionName(form.noun === "rule" ? (actionOf(form, value)?.key ?? "") : form.noun);
  return {
    id,
    name,
    key: row?.key ?? "",
    action,
    place:
      textOf(value.form ?? value.event_group) ||
      (project.sections.find((section) => section.id === rule.section)?.label ?? ""),
    status: !row
      ? "new"
      : written === "active" && problems.some((problem) => problem.severity === "error")
        ? "invalid"
        : written,
    formula: formulaOf(value),
    text: `${name} ${action} ${allText(value)}`.toLowerCase(),
    problems,
    row,
  };
}

/** @param {Project} project */
export const savedEntries = (project) => project.rules.map((row) => entryOf(project, idOf(row), row));

/**
 * The drafts whose rules the file does not have.
 * @param {Workspace} workspace
 */
export const newEntries = ({ project, drafts }) =>
  Object.entries(drafts)
    .filter(([id]) => !project.rules.some((row) => idOf(row) === id))
    .map(([id, draft]) => entryOf(project, id, draft));

/**
 * @param {SystemRule} rule
 * @returns {Entry}
 */
export const systemEntry = ({ name, key, action, form, target, when }) => ({
  id: `system/${key}`,
  name: `${name}: ${target}`,
  key,
  action: actionName(action),
  place: form,
  status: "system",
  formula: when,
  text: `${name} ${target} ${when}`.toLowerCase(),
  problems: [],
});
