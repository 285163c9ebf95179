import { same, valueAt } from "../common/values.js";
import { FORMS } from "./forms.js";

/** @param {{ section: string, name: string }} rule */
export const idOf = ({ section, name }) => `${section}/${name}`;

/**
 * @param {Row} row
 * @returns {Draft}
 */
export const draftOf = (row) => ({
  section: row.section,
  original: row.name,
  name: row.name,
  value: row.value,
  base: row.value,
});

/** @param {Draft} draft */
export const isChanged = (draft) => draft.name !== draft.original || !same(draft.value, draft.base);

/**
 * @param {Project} project
 * @param {string} section
 */
export const formOf = (project, section) =>
  FORMS[(project.sections.find((each) => each.id === section) ?? project.sections[0]).type];

/**
 * The action whose key a rule has.
 * @param {import("./forms.js").RuleForm} form
 * @param {Fields} value
 */
export const actionOf = (form, value) =>
  form.actions.find((action) => valueAt(value, action.key.split(".")) !== undefined);

/**
 * Starts a rule that is not in the file yet, under a name that no other rule has. Returns its id.
 * @param {Workspace} workspace
 * @param {string} section
 * @param {string} wanted
 * @param {Fields} value
 */
export function startDraft(workspace, section, wanted, value) {
  const taken = new Set([...workspace.project.rules, ...Object.values(workspace.drafts)].map((rule) => rule.name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) {
    name = `${wanted}_${number}`;
  }
  const id = `new-${crypto.randomUUID()}`;
  workspace.setDraft(id, { section, original: null, name, value, base: null });
  return id;
}

/**
 * The same rule with its keys in the order of the editor, which is where the server puts those that are new to the file.
 * @param {import("./forms.js").RuleForm} form
 * @param {Draft} draft
 * @returns {Draft}
 */
export function inOrder(form, draft) {
  const action = actionOf(form, draft.value);
  const keysOf = (/** @type {import("./forms.js").FieldSpec[]} */ fields = []) =>
    fields.map((field) => String(field.at[0]));
  const properties = keysOf(form.properties);
  const rest = [
    ...keysOf(form.options),
    ...keysOf(form.main),
    ...Object.keys(action?.empty ?? {}),
    ...keysOf(form.after),
  ];
  const order = form === FORMS.transition ? [...rest, ...properties] : [...properties, ...rest];
  const keys = [...new Set([...order, ...Object.keys(draft.value)])].filter((key) => Object.hasOwn(draft.value, key));
  return { ...draft, value: Object.fromEntries(keys.map((key) => [key, draft.value[key]])) };
}
