import { Badge, Checkbox, RemoveButton } from "../common/controls.js";
import { html } from "../common/html.js";
import { ValueInput } from "../common/value-input.js";
import { FormStatus } from "./schedule.js";

/** @param {{ form: FormView, outcomes: Outcome[], change: CasebookChange, onExplain: (outcome: Outcome) => void }} props */
export function CasebookForm({ form, outcomes, change, onExplain }) {
  const isSubmitted = form.status === "submitted__v";
  // A submitted form is submitted again at each change, so that its queries open and close at once.
  /** @param {Fields} values */
  const enter = (values) => change(isSubmitted ? "submit" : "edit", form.path, values);

  return html`<section class="card" id="form" aria-label="Form">
    <div class="bar">
      <h2>${form.label}</h2>
      <${FormStatus} status=${form.status} />
      <span class="path end">${form.path}</span>
    </div>
    ${form.groups.map(
      (group) =>
        html`${group.rows.map(
          (row) =>
            html`<div
              key=${row.path}
              role="group"
              aria-label=${group.repeats ? `${group.label} #${row.sequence}` : group.label}
            >
              <div class="line">
                <h3 class="section grow">${group.label}${group.repeats && ` #${row.sequence}`}</h3>
                ${group.repeats && row.exists && html`<${RemoveButton} label="Remove ${group.label} #${row.sequence}" onClick=${() => change("delete", row.path)} />`}
              </div>
              ${row.items.map((item) => html`<${FormItem} key=${item.path} ...${{ item, outcomes, enter, onExplain }} />`)}
            </div>`,
        )}
        ${
          group.repeats &&
          group.rows[0].exists &&
          html`<div>
            <button class="small" onClick=${() => enter({ [`${group.name}[${group.next}].sequence__v`]: group.next })}>
              Add another ${group.label}
            </button>
          </div>`
        }`,
    )}
    ${
      form.links.length > 0 &&
      html`<fieldset>
        <legend class="section">Linked forms</legend>
        ${form.links.map(
          (link) =>
            html`<div>
              <${Checkbox}
                label=${link.path}
                checked=${link.isLinked}
                onChange=${(/** @type {boolean} */ linked) => change(linked ? "link" : "unlink", form.path, link.path)}
              />
            </div>`,
        )}
      </fieldset>`
    }
    <div class="line actions">
      <${Checkbox}
        label="Intentionally left blank"
        checked=${form.isLeftBlank}
        onChange=${(/** @type {boolean} */ checked) => enter({ intentionally_left_blank__v: checked || null })}
      />
      <button class="end" disabled=${!form.status} onClick=${() => change("delete", form.path)}>Delete form</button>
      <button class="primary" disabled=${isSubmitted} onClick=${() => change("submit", form.path, {})}>Submit</button>
    </div>
  </section>`;
}

/** @param {{ item: ItemView, outcomes: Outcome[], enter: (values: Fields) => void, onExplain: (outcome: Outcome) => void }} props */
function FormItem({ item, outcomes, enter, onExplain }) {
  const { field, unitField } = item;
  const own = outcomes.filter((outcome) => outcome.target === item.path);
  const derivation = own.find((outcome) => outcome.action === "derive");
  /** @type {(input: InputField, value: string) => unknown} */
  const control = (input, value) =>
    html`<${ValueInput}
      commits
      field=${input}
      aria-label=${input.label}
      disabled=${item.isDisabled || item.isDerived}
      value=${value}
      onInput=${(/** @type {string} */ text) => enter({ [input.at[0]]: text })}
    />`;

  return html`<div class="item ${item.isDisabled ? "disabled" : ""}">
    <span title=${field.at[0]}
      >${field.label}${item.isRequired && html`<span class="required" title="Required"> *</span>`}</span
    >
    <div class="line">
      ${field.kind !== "blank" && control(field, item.value)} ${unitField && control(unitField, item.unit)}
      ${item.isDisabled && html`<${Badge}>Disabled<//>`} ${item.isDerived && html`<${Badge}>Derived<//>`}
      ${derivation && html`<button class="link" onClick=${() => onExplain(derivation)}>Why?</button>`}
    </div>
    ${own
      .filter((outcome) => outcome.action === "query" || outcome.action === "error")
      .map(
        (outcome) =>
          html`<p class="query">
            ${outcome.summary} <button class="link" onClick=${() => onExplain(outcome)}>Why?</button>
          </p>`,
      )}
  </div>`;
}
