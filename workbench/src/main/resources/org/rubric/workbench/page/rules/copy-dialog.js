import { useState } from "preact/hooks";
import { call, callWithFiles } from "../common/api.js";
import { Checkbox, Dialog, ErrorNotice, FileButton, TextInput } from "../common/controls.js";
import { useWork } from "../common/hooks.js";
import { html } from "../common/html.js";
import { count } from "../common/words.js";

/** @param {{ workspace: Workspace, onClose: () => void }} props */
export function CopyFromStudy({ workspace, onClose }) {
  const [other, setOther] = useState(/** @type {{ name: string, rules: Row[] } | null} */ (null));
  const [chosen, setChosen] = useState(/** @type {string[]} */ ([]));
  const [search, setSearch] = useState("");
  const work = useWork();
  const shown = (other?.rules ?? []).filter((row) =>
    `${row.name} ${row.value.form ?? ""}`.toLowerCase().includes(search.toLowerCase()),
  );

  /** @param {File[]} files */
  const open = (files) => work.run(async () => setOther(await callWithFiles("other-study", files)));

  async function copy() {
    const rules = Object.fromEntries(
      (other?.rules ?? []).filter((row) => chosen.includes(row.name)).map((row) => [row.name, row.value]),
    );
    /** @type {Opened & { copied: string[] }} */
    const reply = await call("copy-in", { rules });
    const invalid = reply.project.rules.filter(
      (row) => reply.copied.includes(row.name) && row.value.status === "invalid",
    ).length;
    workspace.setOpened(reply);
    workspace.tell(`Copied ${count(reply.copied.length, "rule")}.${invalid ? ` ${invalid} arrived as invalid.` : ""}`);
    onClose();
  }

  /** @type {(names: string[], checked: boolean) => void} */
  const choose = (names, checked) =>
    setChosen(checked ? [...new Set([...chosen, ...names])] : chosen.filter((name) => !names.includes(name)));

  return html`<${Dialog}
    title=${other ? `Copy from ${other.name}` : "Copy from another study"}
    wide=${Boolean(other)}
    onClose=${onClose}
  >
    <p class="muted">
      A rule that names something this study lacks arrives as invalid, and does not run until you mend it.
    </p>
    <${ErrorNotice} error=${work.error} />
    ${
      other
        ? html`<div class="selector">
              <div class="line">
                <${TextInput}
                  class="grow"
                  aria-label="Search its rules"
                  placeholder="Search names and forms"
                  value=${search}
                  onInput=${setSearch}
                />
                <${Checkbox}
                  label="All shown"
                  checked=${shown.length > 0 && shown.every((row) => chosen.includes(row.name))}
                  onChange=${(/** @type {boolean} */ checked) =>
                    choose(
                      shown.map((row) => row.name),
                      checked,
                    )}
                />
              </div>
              <div class="results">
                ${shown.map(
                  (row) =>
                    html`<div class="line choice" key=${row.name}>
                      <${Checkbox}
                        label=${row.name}
                        checked=${chosen.includes(row.name)}
                        onChange=${(/** @type {boolean} */ checked) => choose([row.name], checked)}
                      />
                      <span class="muted">${row.value.form}</span>
                    </div>`,
                )}
              </div>
            </div>
            <div class="line actions">
              <button onClick=${onClose}>Cancel</button>
              <button class="primary" disabled=${chosen.length === 0 || work.isBusy} onClick=${() => work.run(copy)}>
                Copy ${count(chosen.length, "rule")}
              </button>
            </div>`
        : html`<div><${FileButton} label="Choose a study, workbook or ODM file…" primary onFiles=${open} /></div>`
    }
  <//>`;
}
