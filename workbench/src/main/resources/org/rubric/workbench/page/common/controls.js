import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "./html.js";
import { sentence } from "./words.js";

/** @typedef {import("preact").ComponentChildren} Children */

/**
 * The text of the control that an event came from.
 * @param {Event} event
 */
export const typed = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).value;

/** @param {{ tone?: string, children: Children }} props */
export const Badge = ({ tone = "plain", children }) => html`<span class="badge ${tone}">${children}</span>`;

/**
 * An error of several lines has its source drawn under it, so it keeps its layout.
 * @param {{ error: string | null }} props
 */
export function ErrorNotice({ error }) {
  return (
    error &&
    html`<div class="notice error" role="alert">
      ${error.includes("\n") ? html`<pre tabindex="0">${error}</pre>` : sentence(error)}
    </div>`
  );
}

/** @param {{ label: string, checked: boolean, onChange: (checked: boolean) => void }} props */
export function Checkbox({ label, checked, onChange }) {
  return html`<label class="check">
    <input type="checkbox" checked=${checked} onChange=${() => onChange(!checked)} />${label}
  </label>`;
}

/**
 * A value that is none of the choices is shown too, so that it is never lost unseen.
 * @param {{ value: string, choices: Choice[], onChange: (value: string) => void, [attribute: string]: any }} props
 */
export function Select({ value, choices, onChange, ...attributes }) {
  const all = choices.some((choice) => choice.value === value) ? choices : [{ value, label: value }, ...choices];
  return html`<select
    ...${attributes}
    value=${value}
    onChange=${(/** @type {Event} */ event) => onChange(typed(event))}
  >
    ${all.map((choice) => html`<option value=${choice.value}>${choice.label}</option>`)}
  </select>`;
}

/** @param {string[]} values */
export const choicesOf = (values) => values.map((value) => ({ value, label: value }));

/** @param {{ value: string, onInput: (value: string) => void, [attribute: string]: any }} props */
export function TextInput({ value, onInput, ...attributes }) {
  return html`<input
    type="text"
    autocomplete="off"
    spellcheck=${false}
    ...${attributes}
    value=${value}
    onInput=${(/** @type {Event} */ event) => onInput(typed(event))}
  />`;
}

/**
 * Gives its text only when the user leaves it or presses Enter, as a form at a site does. Once that has been dealt
 * with, it shows the stored value again, so a text that was refused does not look as if it were stored.
 * @param {{ value: string, onInput: (value: string) => unknown, [attribute: string]: any }} props
 */
export function CommittedInput({ value, onInput, ...attributes }) {
  const [unstored, setText] = useState(/** @type {string | null} */ (null));
  /** @param {Event} event */
  async function commit(event) {
    const text = typed(event);
    await onInput(text);
    setText((now) => (now === text ? null : now));
  }
  return html`<${TextInput} ...${attributes} value=${unstored ?? value} onInput=${setText} onChange=${commit} />`;
}

/** @param {{ label: string, children: Children }} props */
export const Labelled = ({ label, children }) =>
  html`<label class="field"><span class="label">${label}</span>${children}</label>`;

/** @param {{ label: string, onClick: () => void }} props */
export const RemoveButton = ({ label, onClick }) =>
  html`<button type="button" class="quiet remove" aria-label=${label} title=${label} onClick=${onClick}>×</button>`;

/**
 * Opens when it is drawn. Escape closes it, and the focus goes back to where it was.
 * @param {{ title: string, onClose: () => void, wide?: boolean, children: Children }} props
 */
export function Dialog({ title, onClose, wide = false, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector("input")?.focus();
    return () => element?.close();
  }, []);
  return html`<dialog ref=${dialog} class=${wide ? "wide" : ""} aria-labelledby=${id} onCancel=${onClose}>
    <div class="bar">
      <h2 id=${id}>${title}</h2>
      <${RemoveButton} label="Close" onClick=${onClose} />
    </div>
    ${children}
  </dialog>`;
}

/** @param {{ label: string, primary?: boolean, onFiles: (files: File[]) => void }} props */
export function FileButton({ label, primary = false, onFiles }) {
  /** @param {Event} event */
  function choose(event) {
    const input = /** @type {HTMLInputElement} */ (event.currentTarget);
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) {
      onFiles(files);
    }
  }
  return html`<label class="button ${primary ? "primary" : ""}">
    ${label}<input type="file" class="unseen" multiple onChange=${choose} />
  </label>`;
}
