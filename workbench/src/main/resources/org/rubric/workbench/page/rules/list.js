import { useMemo, useState } from "preact/hooks";
import { Checkbox, choicesOf, Dialog, ErrorNotice, Select, TextInput } from "../common/controls.js";
import { goTo, useReply, useStored } from "../common/hooks.js";
import { html } from "../common/html.js";
import { count } from "../common/words.js";
import { startDraft } from "../editor/drafts.js";
import { FORMS } from "../editor/forms.js";
import { Problems } from "../editor/problems.js";
import { useSaving } from "../editor/saving.js";
import { CopyFromStudy } from "./copy-dialog.js";
import { newEntries, savedEntries, systemEntry } from "./entries.js";
import { SavedFindings } from "./findings.js";
import { RuleTable } from "./table.js";

/** @typedef {import("./entries.js").Entry} Entry */

const NO_FILTER = { search: "", action: "", place: "", only: "", system: false, archived: false };

const ONLY = [
  { value: "", label: "Any status" },
  { value: "active", label: "Active" },
  { value: "inactive", label: "Inactive" },
  { value: "invalid", label: "Invalid" },
  { value: "problems", label: "With problems" },
  { value: "findings", label: "With findings" },
];

const PLACES = { study: "Form", collection: "Survey", journey: "State", survey: "", script: "" };

/** @param {{ workspace: Workspace }} props */
export function RuleList({ workspace }) {
  const { project, findings } = workspace;
  const [filter, setFilter] = useStored(`filter ${project.file}`, NO_FILTER);
  const [dialog, setDialog] = useState("");
  const [inspected, setInspected] = useState(/** @type {Pick<Entry, "name" | "key"> | null} */ (null));
  const saving = useSaving(workspace);
  const system = useReply("system-rules", filter.system ? {} : null, workspace.version);
  const saved = useMemo(() => savedEntries(project), [project]);
  /** @type {Entry[]} */
  const builtIn = useMemo(() => system.data?.rules.map(systemEntry) ?? [], [system.data]);
  const all = [...newEntries(workspace), ...saved, ...builtIn].filter(
    (entry) => filter.archived || entry.status !== "archived",
  );
  const terms = filter.search.toLowerCase().split(/\s+/);
  const shown = all.filter(
    (entry) =>
      terms.every((term) => entry.text.includes(term)) &&
      (!filter.action || entry.action === filter.action) &&
      (!filter.place || entry.place === filter.place) &&
      (!filter.only ||
        entry.status === filter.only ||
        (filter.only === "problems" && entry.problems.length > 0) ||
        (filter.only === "findings" && Boolean(findings?.counts[entry.key]))),
  );

  /** @param {keyof typeof NO_FILTER} key */
  const setter = (key) => (/** @type {string | boolean} */ value) => setFilter({ ...filter, [key]: value });
  /** @type {(label: string, key: "action" | "place") => unknown} */
  const choice = (label, key) => {
    const values = [...new Set(all.map((entry) => entry[key]))]
      .filter(Boolean)
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
    return html`<${Select}
      aria-label=${label}
      value=${filter[key]}
      choices=${[{ value: "", label: `Any ${label.toLowerCase()}` }, ...choicesOf(values)]}
      onChange=${setter(key)}
    />`;
  };

  /** @param {Section} section */
  function create(section) {
    const form = FORMS[section.type];
    const value =
      project.kind === "study" && project.choices.forms.some((each) => each.value === filter.place)
        ? { form: filter.place, ...form.empty }
        : form.empty;
    goTo("rule", startDraft(workspace, section.id, `new_${form.noun.replace(/.* /, "")}`, value));
  }

  const isStudy = project.kind === "study";
  const withProblems = all.filter((entry) => entry.problems.length > 0).length;
  const onClose = () => setDialog("");
  return html`
    <div class="bar page">
      <h1>Rules</h1>
      <span class="muted" role="status" id="rule-count"
        >${shown.length < all.length && `${shown.length.toLocaleString("en")} of `}${count(all.length, "rule")}</span
      >
      ${withProblems > 0 && html`<button class="link" onClick=${() => setter("only")("problems")}>${withProblems.toLocaleString("en")} with problems</button>`}
      ${project.otherProblems.length > 0 && html`<button class="link" onClick=${() => setDialog("problems")}>${count(project.otherProblems.length, "problem")} in the design</button>`}
      ${Boolean(findings?.counts.data) && html`<button class="link" onClick=${() => setInspected({ name: "the data", key: "data" })}>${count(findings?.counts.data ?? 0, "error")} in the data</button>`}
      ${Boolean(findings?.notes.length) && html`<button class="link" onClick=${() => setDialog("notes")}>${count(findings?.notes.length ?? 0, "note")} on the data</button>`}
      <span class="end"></span>
      ${project.isReadOnly && html`<button onClick=${() => saving.save({ draft: null })}>Save as study.yaml</button>`}
      ${isStudy && !project.isReadOnly && html`<button onClick=${() => setDialog("copy")}>Copy from another study…</button>`}
      ${
        project.kind !== "script" &&
        html`<button
          class="primary"
          onClick=${() => (project.sections.length === 1 ? create(project.sections[0]) : setDialog("new"))}
        >
          New rule
        </button>`
      }
    </div>
    <div class="bar filters" role="search">
      <${TextInput}
        type="search"
        class="search"
        aria-label="Search rules"
        placeholder="Search names, formulas and messages"
        value=${filter.search}
        onInput=${setter("search")}
      />
      ${choice("Action", "action")} ${PLACES[project.kind] && choice(PLACES[project.kind], "place")}
      <${Select} aria-label="Status" value=${filter.only} choices=${ONLY} onChange=${setter("only")} />
      ${
        isStudy &&
        html`<${Checkbox} label="Show System Rules" checked=${filter.system} onChange=${setter("system")} />
          <${Checkbox} label="Show Archived Rules" checked=${filter.archived} onChange=${setter("archived")} />`
      }
    </div>
    <${ErrorNotice} error=${system.error} />
    <${RuleTable}
      key=${JSON.stringify(filter)}
      workspace=${workspace}
      entries=${shown}
      placeHeading=${PLACES[project.kind]}
      save=${saving.save}
      onInspect=${setInspected}
    />
    ${saving.dialog}
    ${
      inspected &&
      html`<${Dialog} title="Findings of ${inspected.name}" wide onClose=${() => setInspected(null)}>
        <div class="scroll" tabindex="0"><${SavedFindings} workspace=${workspace} rule=${inspected.key} /></div>
      <//>`
    }
    ${dialog === "copy" && html`<${CopyFromStudy} workspace=${workspace} onClose=${onClose} />`}
    ${
      dialog === "problems" &&
      html`<${Dialog} title="Problems in the design" wide onClose=${onClose}>
        <div class="scroll" tabindex="0"><${Problems} problems=${project.otherProblems} /></div>
      <//>`
    }
    ${
      dialog === "notes" &&
      html`<${Dialog} title="Notes on the data" wide onClose=${onClose}>
        <div class="scroll" tabindex="0">${findings?.notes.map((note) => html`<p class="note">${note}</p>`)}</div>
      <//>`
    }
    ${
      dialog === "new" &&
      html`<${Dialog} title="New rule" onClose=${onClose}>
        <div class="results">
          ${project.sections.map(
            (section) =>
              html`<button onClick=${() => create(section)}>
                A
                ${FORMS[section.type].noun}${section.label && (section.type === "transition" ? ` from ${section.label}` : ` in ${section.label}`)}
              </button>`,
          )}
        </div>
      <//>`
    }
  `;
}
