import { useId } from "preact/hooks";
import { RemoveButton, TextInput } from "../common/controls.js";
import { html } from "../common/html.js";
import { textOf } from "../common/values.js";
import { HOUR, later } from "../common/words.js";

/**
 * An event with a key for each single value, as `values.PRESSURE`.
 * @param {Fields} event
 * @returns {Fields}
 */
export const flattened = (event) =>
  Object.fromEntries(
    Object.entries(event).flatMap(([key, value]) =>
      value && typeof value === "object"
        ? Object.entries(value).map(([inner, text]) => [`${key}.${inner}`, text])
        : [[key, value]],
    ),
  );

/**
 * The code of an event, and a box for each of the fields that some states read.
 * @param {{ choices: EventChoices, states: string[], event: Fields, onChange: (event: Fields) => void }} props
 */
export function EventFields({ choices, states, event, onChange }) {
  const list = useId();
  const flat = flattened(event);
  const own = Object.keys(flat).filter((key) => key !== "code" && key !== "datetime");
  const read = states.flatMap((state) => choices.fieldsByState[state] ?? []);
  const names = [...new Set([...read.map((name) => own.find((key) => key.toLowerCase() === name) ?? name), ...own])];
  /** @param {string} key */
  const setter = (key) => (/** @type {string} */ text) => onChange({ ...flat, [key]: text || undefined });

  return html`<label class="input-row"
      ><span>Code</span><${TextInput} list=${list} value=${textOf(flat.code)} onInput=${setter("code")}
    /></label>
    <datalist id=${list}>${choices.codes.map((code) => html`<option value=${code}></option>`)}</datalist>
    ${names.map((name) => html`<label class="input-row" key=${name}><span>${name}</span><${TextInput} value=${textOf(flat[name])} onInput=${setter(name)} /></label>`)}`;
}

/**
 * A participant's history, in which every event can be changed.
 * @param {{ choices: EventChoices, state: string, events: Fields[], set: (at: Path, value: unknown) => void }} props
 */
export function EventList({ choices, state, events, set }) {
  const last = events.at(-1);
  const add = () =>
    set(["events", events.length], {
      datetime: later(last?.datetime ?? "", last ? HOUR : 0),
      code: last?.code ?? "PARTICIPANT_SIGNED_UP",
    });
  return html`${events.map(
      (event, index) =>
        html`<div role="group" class="history-entry" aria-label="Event ${index + 1}">
          <div class="line">
            <h3 class="section grow">Event ${index + 1}</h3>
            <${RemoveButton} label="Remove event ${index + 1}" onClick=${() => set(["events", index], undefined)} />
          </div>
          <label class="input-row">
            <span>Date and time</span>
            <${TextInput}
              value=${textOf(event.datetime)}
              onInput=${(/** @type {string} */ text) => set(["events", index, "datetime"], text)}
            />
          </label>
          <${EventFields}
            choices=${choices}
            states=${[state]}
            event=${event}
            onChange=${(/** @type {Fields} */ changed) => set(["events", index], changed)}
          />
        </div>`,
    )}
    <div><button class="small" onClick=${add}>Add an event</button></div>`;
}
