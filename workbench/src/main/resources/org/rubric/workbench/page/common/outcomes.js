import { Badge } from "./controls.js";
import { html } from "./html.js";
import { linkTo } from "./hooks.js";
import { actionName, sentence, shortTime } from "./words.js";

const TONES = new Map([
  ["error", "error"],
  ["data_error", "error"],
  ["validation", "error"],
  ["query", "warning"],
  ["notify", "warning"],
  ["protocol_deviation", "warning"],
]);

/** @param {{ action: string }} props */
export const ActionBadge = ({ action }) =>
  html`<${Badge} tone=${TONES.get(action) ?? "info"}>${actionName(action)}<//>`;

/** @param {Outcome} outcome */
export const summaryOf = (outcome) => outcome.summary || (outcome.fields.restricted ? "Withheld" : "");

/** @param {{ outcome: Outcome, showsRule?: boolean, children?: import("preact").ComponentChildren }} props */
export function OutcomeItem({ outcome, showsRule = true, children }) {
  return html`<li class="outcome">
    <div class="line">
      <${ActionBadge} action=${outcome.action} />
      ${showsRule && html`<span class="name">${outcome.fields.label ?? outcome.rule}</span>`} ${children}
    </div>
    ${summaryOf(outcome) && html`<div>${summaryOf(outcome)}</div>`}
    ${outcome.target && html`<div class="path">${outcome.target}</div>`}
  </li>`;
}

/**
 * Outcomes on the data. In a study, each leads to its subject's casebook.
 * @param {{ outcomes: Outcome[], project: Project, label: string, rule?: string }} props
 */
export function FindingsTable({ outcomes, project, label, rule }) {
  return html`<table class="findings" aria-label=${label}>
    <thead>
      <tr>
        <th>Subject</th>
        <th>Finding</th>
      </tr>
    </thead>
    <tbody>
      ${outcomes.map(
        (outcome) =>
          html`<tr>
            <td>
              ${
                project.kind === "study" && outcome.subject
                  ? html`<a href=${linkTo("casebook", outcome.subject, outcome.rule, outcome.target ?? "")}
                      >${outcome.subject}</a
                    >`
                  : (outcome.subject ?? outcome.fields.row)
              }
            </td>
            <td>
              ${rule !== undefined && outcome.rule !== rule && html`<span class="name">${outcome.rule}: </span>`}
              ${summaryOf(outcome) || actionName(outcome.action)}
              <div class="path">${outcome.target} ${shortTime(outcome.fields.datetime ?? "")}</div>
            </td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/**
 * @param {{ steps: Step[] }} props
 * @returns {unknown}
 */
function Steps({ steps }) {
  return html`<ul>
    ${steps.map(
      (step) =>
        html`<li>
          <div class="step" data-value=${step.value}>
            <code title=${step.text}>${step.text}</code><span class="value">${step.value}</span>
          </div>
          ${step.steps.length > 0 && html`<${Steps} steps=${step.steps} />`}
        </li>`,
    )}
  </ul>`;
}

/**
 * One run of a rule: each part beside its value, under the part that uses it.
 * @param {{ run: Explanation }} props
 */
export function ExplanationTree({ run }) {
  return html`<div class="explanation">
    ${(run.occasion || run.verdict) && html`<p class="muted">${sentence(`${run.verdict}${run.occasion && ", on"} `)}<span class="path">${run.occasion}</span></p>`}
    <${Steps} steps=${run.steps} />
  </div>`;
}
