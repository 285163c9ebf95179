import { Badge, ErrorNotice } from "../common/controls.js";
import { useReply } from "../common/hooks.js";
import { html } from "../common/html.js";
import { FindingsTable } from "../common/outcomes.js";
import { count } from "../common/words.js";
import { SavedFindings } from "../rules/findings.js";
import { isChanged } from "./drafts.js";

/** A run over all the data waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 350;

/**
 * The saved rule's findings or, once it is edited, the findings that the edit adds and removes.
 * @param {{ workspace: Workspace, draft: Draft, savedKey: string, hasErrors: boolean }} props
 */
export function OnData({ workspace, draft, savedKey, hasErrors }) {
  const changed = isChanged(draft);
  const { data, error, isCurrent } = useReply(
    "impact",
    changed && !hasErrors ? { draft } : null,
    workspace.version,
    PAUSE_MILLISECONDS,
  );
  const saved = workspace.findings?.counts[savedKey] ?? 0;

  /** @type {(title: string, outcomes: Outcome[], total: number) => unknown} */
  const side = (title, outcomes, total) =>
    total > 0 &&
    html`<h3 class="section">${title}${total > outcomes.length && `: the first ${outcomes.length}`}</h3>
      <${FindingsTable} label=${title} outcomes=${outcomes} project=${workspace.project} rule=${draft.name} />`;

  return html`<section class="card" id="on-data" aria-label="On your data" aria-busy=${!isCurrent}>
    <div class="bar">
      <h2>On your data</h2>
      <span class="muted">${count(saved, "finding")}${changed && " as saved"}</span>
      <span class="end line" role="status">
        ${
          !isCurrent
            ? "Running…"
            : data &&
              html`<${Badge} tone=${data.addedCount ? "warning" : "plain"}
                  >${data.addedCount.toLocaleString("en")} added<//
                >
                <${Badge} tone=${data.removedCount ? "info" : "plain"}
                  >${data.removedCount.toLocaleString("en")} removed<//
                >`
        }
      </span>
    </div>
    <${ErrorNotice} error=${isCurrent ? error : null} />
    ${!changed && saved > 0 && html`<${SavedFindings} workspace=${workspace} rule=${savedKey} />`}
    ${data && side("Added by your edit", data.added, data.addedCount)}
    ${data && side("Removed by your edit", data.removed, data.removedCount)}
  </section>`;
}
