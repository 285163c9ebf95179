import { useState } from "preact/hooks";
import { Badge } from "../common/controls.js";
import { goTo, linkTo } from "../common/hooks.js";
import { html } from "../common/html.js";
import { actionName, count, sentence } from "../common/words.js";
import { draftOf, startDraft } from "../editor/drafts.js";
import { withStatus } from "../editor/saving.js";

/** @typedef {import("./entries.js").Entry} Entry */

/** A long list is drawn a part at a time, so that searching it stays quick. */
const PAGE = 100;

const TONES = new Map([
  ["active", "good"],
  ["invalid", "error"],
  ["new", "info"],
]);

/**
 * @typedef {{ workspace: Workspace, placeHeading: string, save: (saving: import("../editor/saving.js").Saving) => void,
 *   onInspect: (entry: Entry) => void }} Shared
 * @param {Shared & { entries: Entry[] }} props
 */
export function RuleTable({ entries, ...shared }) {
  const [limit, setLimit] = useState(PAGE);
  const [order, setOrder] = useState("");
  const counts = shared.workspace.findings?.counts;
  /** @type {Record<string, (a: Entry, b: Entry) => number>} */
  const orders = {
    Name: (a, b) => a.name.localeCompare(b.name, "en", { numeric: true }),
    Problems: (a, b) => weight(b) - weight(a),
    Findings: (a, b) => (counts?.[b.key] ?? 0) - (counts?.[a.key] ?? 0),
  };
  const sorted = order ? [...entries].sort(orders[order]) : entries;

  /** @param {string} heading */
  const sortable = (heading) =>
    html`<th
      class=${heading.toLowerCase()}
      aria-sort=${order !== heading ? undefined : heading === "Name" ? "ascending" : "descending"}
    >
      <button class="quiet" onClick=${() => setOrder(order === heading ? "" : heading)}>${heading}</button>
    </th>`;

  return html`<div class="card table">
    <table class="rules" aria-label="Rules">
      <thead>
        <tr>
          ${sortable("Name")}
          <th class="status">Status</th>
          <th class="action">Action</th>
          ${shared.placeHeading && html`<th class="place">${shared.placeHeading}</th>`}
          <th>Expression</th>
          ${sortable("Problems")} ${counts && sortable("Findings")}
          <th class="commands"><span class="unseen">Commands</span></th>
        </tr>
      </thead>
      <tbody>
        ${sorted.slice(0, limit).map((entry) => html`<${RuleRow} key=${entry.id} entry=${entry} ...${shared} />`)}
      </tbody>
    </table>
    ${entries.length === 0 && html`<p class="empty">No rule matches.</p>`}
    ${
      entries.length > limit &&
      html`<p class="empty">
        <button onClick=${() => setLimit(limit * 4)}>Show more of the ${count(entries.length, "rule")}</button>
      </p>`
    }
  </div>`;
}

/** @param {Entry} entry */
const errorsOf = (entry) => entry.problems.filter((problem) => problem.severity === "error").length;

/** @param {Entry} entry */
const weight = (entry) => errorsOf(entry) * 1000 + entry.problems.length;

/** @param {Shared & { entry: Entry }} props */
function RuleRow({ entry, workspace, placeHeading, save, onInspect }) {
  const { row, name, status, problems } = entry;
  const { project, findings } = workspace;
  const errors = errorsOf(entry);
  const found = findings?.counts[entry.key] ?? 0;

  /** @param {Row} saved */
  function archiveOrRestore(saved) {
    const isArchived = status === "archived";
    save({
      draft: withStatus(draftOf(saved), isArchived ? undefined : "archived"),
      orInvalid: true,
      then: () =>
        workspace.tell(isArchived ? `Restored ${name}.` : `Archived ${name}. Choose Show Archived Rules to see it.`),
    });
  }

  return html`<tr>
    <td title=${row?.value.description ?? name}>
      ${status === "system" ? name : html`<a href=${linkTo("rule", entry.id)}>${name}</a>`}
      ${row && workspace.drafts[entry.id] && html` <${Badge} tone="info">Unsaved<//>`}
    </td>
    <td><span class="dot ${TONES.get(status) ?? ""}">${status === "new" ? "Unsaved" : actionName(status)}</span></td>
    <td>${entry.action}</td>
    ${placeHeading && html`<td>${entry.place}</td>`}
    <td class="path">${entry.formula}</td>
    <td title=${problems.map((problem) => sentence(problem.message)).join("\n")}>
      ${problems.length > 0 && html`<${Badge} tone=${errors ? "error" : "warning"}>${errors ? count(errors, "error") : count(problems.length, "warning")}<//>`}
    </td>
    ${
      findings &&
      html`<td class="findings">
        ${
          found > 0
            ? html`<button
                class="link"
                aria-label="${count(found, "finding")} of ${name}"
                onClick=${() => onInspect(entry)}
              >
                ${found.toLocaleString("en")}
              </button>`
            : html`<span class="muted">${status === "active" || status === "system" ? "0" : ""}</span>`
        }
      </td>`
    }
    <td class="commands">
      ${
        row &&
        project.kind !== "script" &&
        html`<button
          class="quiet"
          aria-label="Copy ${name}"
          onClick=${() => goTo("rule", startDraft(workspace, row.section, `${name}_copy`, row.value))}
        >
          Copy
        </button>`
      }
      ${
        row &&
        project.kind === "study" &&
        html`<button
          class="quiet"
          aria-label="${status === "archived" ? "Restore" : "Archive"} ${name}"
          onClick=${() => archiveOrRestore(row)}
        >
          ${status === "archived" ? "Restore" : "Archive"}
        </button>`
      }
    </td>
  </tr>`;
}
