import { CommittedInput, Select, TextInput } from "./controls.js";
import { html } from "./html.js";

/** How to write a value of each kind. Dates are typed, because a date picker cannot give one with unknown parts. */
const FORMATS = new Map([
  ["date", "YYYY-MM-DD"],
  ["datetime", "YYYY-MM-DDThh:mm"],
  ["time", "hh:mm"],
]);

const YES_OR_NO = [
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

/**
 * The control for one value of a casebook. An empty text is a blank.
 * @param {{ field: Pick<InputField, "kind" | "choices">, value: string, onInput: (value: string) => void,
 *   commits?: boolean, [attribute: string]: any }} props
 */
export function ValueInput({ field, value, onInput, commits = false, ...attributes }) {
  if (field.kind === "unit") {
    const [standard] = field.choices;
    return html`<${Select}
      ...${attributes}
      value=${value || standard.value}
      choices=${field.choices}
      onChange=${onInput}
    />`;
  }
  const choices = field.kind === "boolean" ? YES_OR_NO : field.choices;
  if (choices.length > 0) {
    return html`<${Select}
      ...${attributes}
      value=${value}
      choices=${[{ value: "", label: "" }, ...choices]}
      onChange=${onInput}
    />`;
  }
  return html`<${commits ? CommittedInput : TextInput}
    ...${attributes}
    placeholder=${FORMATS.get(field.kind)}
    inputmode=${field.kind === "number" ? "decimal" : undefined}
    value=${value}
    onInput=${onInput}
  />`;
}
