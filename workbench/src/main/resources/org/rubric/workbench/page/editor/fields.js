import { Checkbox, CommittedInput, Labelled, RemoveButton, Select, TextInput } from "../common/controls.js";
import { html } from "../common/html.js";
import { startsWith, textOf, valueAt } from "../common/values.js";
import { actionName } from "../common/words.js";
import { CodeField } from "./code-field.js";
import { VERBS } from "./forms.js";
import { Problems } from "./problems.js";

/**
 * @typedef {import("./forms.js").FieldSpec} FieldSpec
 * @typedef {object} Editing
 * @property {Workspace} workspace
 * @property {Draft} draft
 * @property {FieldProblem[]} problems
 * @property {boolean} isCurrent whether the problems are those of this very draft
 * @property {(at: Path, value: unknown) => void} set undefined removes the value
 * @typedef {{ spec: FieldSpec, editing: Editing, hidesLabel?: boolean }} Props
 */

/**
 * The control for one field of a rule, with the problems that lie in it.
 * @param {Props} props
 * @returns {unknown}
 */
export function Field({ spec, editing, hidesLabel = false }) {
  const value = valueAt(editing.draft.value, spec.at);
  const problems = editing.problems.filter((problem) => startsWith(problem.field, spec.at));
  // The vendor writes null for a result that always holds.
  const empty = !spec.required ? undefined : spec.at.at(-1) === "condition" ? null : "";
  /** @param {string} text */
  const onInput = (text) => editing.set(spec.at, text === "" ? empty : text);

  if (["formula", "expression", "path", "message"].includes(spec.type)) {
    return html`<${CodeField} ...${{ spec, editing, problems, onInput, hidesLabel }} />`;
  } else if (["list", "rows", "pairs", "steps"].includes(spec.type)) {
    return html`<${Several} ...${{ spec, editing }} />`;
  }
  const control =
    spec.type === "select"
      ? html`<${Select}
          aria-label=${spec.label}
          value=${chosen(value)}
          choices=${choicesFor(spec, editing)}
          onChange=${onInput}
        />`
      : html`<${TextInput} aria-label=${spec.label} value=${textOf(value)} onInput=${onInput} />`;
  return html`<div class="field grow ${spec.type} ${spec.at[0] === "description" ? "whole" : ""}">
    ${spec.type === "flag" ? html`<${Flag} ...${{ spec, editing }} />` : hidesLabel ? control : html`<${Labelled} label=${spec.label}>${control}<//>`}
    <${Problems} problems=${problems.map((problem) => ({ ...problem, fix: null }))} />
  </div>`;
}

/**
 * A file may spell out the choice that a missing key stands for.
 * @param {unknown} value
 */
const chosen = (value) => (["active", "as_null", "event_date"].includes(textOf(value)) ? "" : textOf(value));

/** @type {(spec: FieldSpec, editing: Editing) => Choice[]} */
function choicesFor({ choices = [], required }, { workspace }) {
  if (typeof choices !== "string") {
    return choices;
  }
  return [...(required ? [] : [{ value: "", label: "None" }]), ...workspace.project.choices[choices]];
}

/** @param {Props} props */
function Flag({ spec, editing }) {
  const value = valueAt(editing.draft.value, spec.at);
  const usual = spec.usual ?? false;
  return html`<${Checkbox}
    label=${spec.label}
    checked=${textOf(value) === "" ? usual : /^(true|yes)$/i.test(value)}
    onChange=${(/** @type {boolean} */ checked) => editing.set(spec.at, checked === usual && !spec.required ? undefined : checked)}
  />`;
}

/**
 * A field that has any number of entries. A file may give one entry without a list around it.
 * @param {Props} props
 */
function Several({ spec, editing }) {
  const value = valueAt(editing.draft.value, spec.at) ?? (spec.type === "pairs" ? {} : []);
  const isPairs = spec.type === "pairs";
  const isList = Array.isArray(value);
  /** @type {Path[]} */
  const places =
    isPairs || isList ? Object.keys(value).map((key) => [...spec.at, isList ? Number(key) : key]) : [spec.at];

  function add() {
    const entry =
      spec.type === "rows" ? { condition: null, value: "" } : spec.type === "steps" ? { send_message: "" } : "";
    let number = places.length + 1;
    while (isPairs && Object.hasOwn(value, `Output ${number}`)) {
      number++;
    }
    editing.set(spec.at, isPairs ? { ...value, [`Output ${number}`]: "" } : [...(isList ? value : [value]), entry]);
  }

  /** @param {Path} at */
  function remove(at) {
    const isLast = places.length === 1 && !isPairs;
    editing.set(isLast ? spec.at : at, isLast && spec.required ? [] : undefined);
  }

  const Entry = isPairs ? Pair : spec.type === "steps" ? TransitionStep : Element;
  return html`<fieldset class="field several">
    <legend class="label">${spec.label}</legend>
    ${places.map((at, index) => {
      const label = `${spec.noun} ${index + 1}`;
      return html`<div class="entry">
        <${Entry} spec=${{ ...spec, at, label }} editing=${editing} />
        <${RemoveButton} label="Remove ${label}" onClick=${() => remove(at)} />
      </div>`;
    })}
    ${places[0] !== spec.at && html`<${Problems} problems=${editing.problems.filter((problem) => problem.field.length === spec.at.length && startsWith(problem.field, spec.at))} />`}
    <div><button class="small" onClick=${add}>Add ${spec.noun}</button></div>
  </fieldset>`;
}

/** @param {Props} props */
function Element({ spec, editing }) {
  const columns = spec.columns?.map((column) => ({
    ...column,
    at: [...spec.at, ...column.at],
    label: `${column.label} of ${spec.label}`,
  }));
  return (columns ?? [{ ...spec, type: spec.of ?? "text", required: true }]).map(
    (column) => html`<${Field} spec=${column} editing=${editing} hidesLabel />`,
  );
}

/**
 * An expression under a label that the user chooses.
 * @param {Props} props
 */
function Pair({ spec, editing }) {
  const parent = spec.at.slice(0, -1);
  const key = String(spec.at.at(-1));
  /** @param {string} name */
  function rename(name) {
    const pairs = valueAt(editing.draft.value, parent);
    if (name !== "" && !Object.hasOwn(pairs, name)) {
      editing.set(
        parent,
        Object.fromEntries(Object.entries(pairs).map(([old, value]) => [old === key ? name : old, value])),
      );
    }
  }
  return html`<${CommittedInput} aria-label="Label of ${spec.label}" value=${key} onInput=${rename} />
    <${Field} spec=${{ ...spec, type: "expression", required: true }} editing=${editing} hidesLabel />`;
}

/**
 * One action of a transition: a verb, and a text or the fields that it takes.
 * @param {Props} props
 */
function TransitionStep({ spec, editing }) {
  const [verb = "", value = ""] = Object.entries(valueAt(editing.draft.value, spec.at) ?? {})[0] ?? [];
  /** @param {string} other */
  const change = (other) => editing.set(spec.at, { [other]: other.startsWith("set_") ? { name: "", value: "" } : "" });
  const keys = value && typeof value === "object" ? Object.keys(value).map((key) => [key]) : [[]];
  return html`<${Select}
      aria-label=${spec.label}
      value=${verb}
      choices=${VERBS.map((each) => ({ value: each, label: actionName(each) }))}
      onChange=${change}
    />
    ${keys.map((key) => {
      const field = {
        at: [...spec.at, verb, ...key],
        label: `${key[0] ?? "Text"} of ${spec.label}`,
        type: "text",
        required: true,
      };
      return html`<${Field} spec=${field} editing=${editing} hidesLabel />`;
    })}`;
}
