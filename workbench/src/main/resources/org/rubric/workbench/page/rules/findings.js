import { ErrorNotice } from "../common/controls.js";
import { useReply } from "../common/hooks.js";
import { html } from "../common/html.js";
import { FindingsTable } from "../common/outcomes.js";
import { count } from "../common/words.js";

/**
 * The first findings of a saved rule.
 * @param {{ workspace: Workspace, rule: string }} props the rule by the key that its findings are counted under
 */
export function SavedFindings({ workspace, rule }) {
  const { data, error } = useReply("findings-of", { key: rule }, workspace.version);
  const total = workspace.findings?.counts[rule] ?? 0;
  return html`<${ErrorNotice} error=${error} />
    ${data && html`<${FindingsTable} label="Findings" outcomes=${data.outcomes} project=${workspace.project} />`}
    ${data && total > data.outcomes.length && html`<p class="empty">These are the first of ${count(total, "finding")}. A report has them all.</p>`}`;
}
