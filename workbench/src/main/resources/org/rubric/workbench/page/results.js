import { useState } from "preact/hooks";
import { download } from "./common/api.js";
import { Badge, ErrorNotice } from "./common/controls.js";
import { useReply, useWork } from "./common/hooks.js";
import { html } from "./common/html.js";
import { count } from "./common/words.js";

/** @typedef {{ name: string, verdict: string, detail: string }} CaseResult */

const MOST_PASSED = 200;

/**
 * Opening this view runs the tests, with their coverage.
 * @param {{ workspace: Workspace }} props
 */
export function Results({ workspace }) {
  const [round, setRound] = useState(0);
  const tests = useReply("tests", { round }, workspace.version);
  /** @type {{ file: string, cases: CaseResult[] }[]} */
  const files = tests.data?.files ?? [];
  const cases = files.flatMap((file) => file.cases);
  const failed = cases.filter((each) => each.verdict !== "pass").length;
  const hasData = workspace.findings !== null;

  return html`<div class="columns">
    <div class="column">
      <section class="card" aria-busy=${!tests.isCurrent}>
        <div class="bar">
          <h1>Tests</h1>
          <span role="status">
            ${
              !tests.isCurrent
                ? "Running…"
                : cases.length > 0 &&
                  html`<${Badge} tone=${failed ? "error" : "good"}
                    >${cases.length - failed} passed, ${failed} failed<//
                  >`
            }
          </span>
          <button class="end" onClick=${() => setRound(round + 1)}>Run again</button>
        </div>
        <${ErrorNotice} error=${tests.error} />
        ${
          tests.data &&
          files.length === 0 &&
          html`<p class="empty">
            There are no tests yet. Open a rule, try a case beside the editor, and choose Save as test.
          </p>`
        }
        ${files.map((file) => html`<${FileResults} ...${file} />`)}
      </section>
      ${
        cases.length > 0 &&
        html`<section class="card">
          <h2>Coverage</h2>
          <pre tabindex="0">${tests.data.coverage.replace(/^Coverage: /, "")}</pre>
        </section>`
      }
    </div>
    <div class="column narrow">
      <section class="card">
        <h2>Test script</h2>
        <p class="muted">
          Steps for a tester to follow in the real system, with values on both sides of each rule's limits.
        </p>
        <${DownloadButton} label="Test script (.xlsx)" operation="test-script" body=${{}} />
      </section>
      <section class="card">
        <h2>Reports</h2>
        <p class="muted">
          ${hasData ? "Every finding on the data, and a status for each rule." : "A report needs data. Choose Add data at the top."}
        </p>
        <div class="line">
          <${DownloadButton} label="Report (.html)" operation="report" body=${{}} disabled=${!hasData} />
          <${DownloadButton}
            label="Report (.xlsx)"
            operation="report"
            body=${{ isWorkbook: true }}
            disabled=${!hasData}
          />
        </div>
      </section>
    </div>
  </div>`;
}

/** @param {{ file: string, cases: CaseResult[] }} props */
function FileResults({ file, cases }) {
  const failed = cases.filter((each) => each.verdict !== "pass");
  const passed = cases.filter((each) => each.verdict === "pass");
  return html`<h2 class="section">${file}</h2>
    <ul class="cases">
      ${failed.map(
        (each) =>
          html`<li>
            <${Badge} tone="error">${each.verdict === "fail" ? "Failed" : "Error"}<//> ${each.name}
            <pre tabindex="0">${each.detail}</pre>
          </li>`,
      )}
    </ul>
    ${
      passed.length > 0 &&
      html`<details>
        <summary>${count(passed.length, "case")} passed</summary>
        <ul class="cases">
          ${passed.slice(0, MOST_PASSED).map((each) => html`<li><${Badge} tone="good">Passed<//> ${each.name}</li>`)}
          ${passed.length > MOST_PASSED && html`<li class="muted">and ${count(passed.length - MOST_PASSED, "more case")}</li>`}
        </ul>
      </details>`
    }`;
}

/** @param {{ label: string, operation: string, body: object, disabled?: boolean }} props */
function DownloadButton({ label, operation, body, disabled = false }) {
  const work = useWork();
  return html`<button disabled=${disabled || work.isBusy} onClick=${() => work.run(() => download(operation, body))}>
      ${work.isBusy ? "Writing…" : label}
    </button>
    <${ErrorNotice} error=${work.error} />`;
}
