import { Badge, Checkbox, CommittedInput } from "../common/controls.js";
import { html } from "../common/html.js";
import { count } from "../common/words.js";

/** @typedef {{ current: string, outcomes: Outcome[], onShow: (path: string) => void, change: CasebookChange }} Shared */

/** A schedule of more events than this starts with only the current event open. */
const MOST_OPEN_EVENTS = 6;

const STATUSES = new Map([
  ["submitted__v", "Submitted"],
  ["in_progress__v", "In progress"],
  ["in_progress_post_submit__v", "In edit"],
]);

/** @param {{ status: string }} props */
export const FormStatus = ({ status }) =>
  html`<span class="dot ${status === "submitted__v" ? "good" : STATUSES.has(status) ? "info" : ""}"
    >${STATUSES.get(status) ?? "Blank"}</span
  >`;

/**
 * The paths of the forms that a site can open, in order.
 * @param {Part[]} groups
 */
export const formsIn = (groups) =>
  groups
    .flatMap((group) => group.children)
    .flatMap((event) => event.children)
    .flatMap((form) => (form.next ? [form.path, form.next] : [form.path]));

/** @param {{ part: Part }} props */
const Marks = ({ part }) =>
  html`${part.isAdded && html`<${Badge} tone="info">Added<//>`}
  ${part.queries > 0 && html`<span class="badge warning" title=${count(part.queries, "open query", "open queries")}>${part.queries}<span class="unseen"> open</span></span>`}`;

/** @param {Shared & { parts: Part[] }} props */
export function Schedule({ parts, ...shared }) {
  const isShort = parts.flatMap((group) => group.children).length <= MOST_OPEN_EVENTS;
  return html`<nav class="column schedule card" aria-label="Schedule">
    ${parts.map(
      (group) =>
        html`<div key=${group.path}>
          <h2 class="section">${group.label} ${group.isAdded && html`<${Badge} tone="info">Added<//>`}</h2>
          ${group.children.map((event) => html`<${ScheduledEvent} key=${event.path} event=${event} isShort=${isShort} ...${shared} />`)}
          ${group.next && html`<button class="link" onClick=${() => shared.change("addEventGroup", group.next ?? "")}>Add another ${group.label.replace(/ #\d+$/, "")}</button>`}
        </div>`,
    )}
  </nav>`;
}

/** @param {Shared & { event: Part, isShort: boolean }} props */
function ScheduledEvent({ event, isShort, current, outcomes, onShow, change }) {
  const queries = outcomes.filter(
    (outcome) => outcome.action === "query" && outcome.target === `${event.path}.event_date__v`,
  );
  return html`<details open=${isShort || current.startsWith(`${event.path}.`)}>
    <summary><span class="grow">${event.label}</span><${Marks} part=${event} /></summary>
    <div class="event">
      <${CommittedInput}
        aria-label="Date of ${event.label}"
        placeholder="YYYY-MM-DD"
        value=${event.date}
        onInput=${(/** @type {string} */ date) => change("setEvent", event.path, { event_date__v: date })}
      />
      <${Checkbox}
        label="Did not occur"
        checked=${event.didNotOccur}
        onChange=${(/** @type {boolean} */ checked) => change("setEvent", event.path, { did_not_occur__v: checked || null })}
      />
    </div>
    ${queries.map((query) => html`<p class="query">${query.summary}</p>`)}
    ${event.children.map(
      (form) =>
        html`<button
            key=${form.path}
            class="form"
            data-path=${form.path}
            aria-current=${form.path === current}
            onClick=${() => onShow(form.path)}
          >
            <span class="grow">${form.label}</span
            ><${Marks} part=${form} />${form.exists && html`<${FormStatus} status=${form.status} />`}
          </button>
          ${form.next && html`<button class="form link" aria-current=${form.next === current} onClick=${() => onShow(form.next ?? "")}>Add another ${form.label.replace(/ #\d+$/, "")}</button>`}`,
    )}
  </details>`;
}
