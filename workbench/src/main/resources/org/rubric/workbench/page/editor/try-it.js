import { useState } from "preact/hooks";
import { call, messageOf } from "../common/api.js";
import { ErrorNotice, Select } from "../common/controls.js";
import { useWork } from "../common/hooks.js";
import { html } from "../common/html.js";
import { ExplanationTree, OutcomeItem } from "../common/outcomes.js";
import { ValueInput } from "../common/value-input.js";
import { grouped, startsWith, textOf, valueAt, withValue } from "../common/values.js";
import { count, sentence } from "../common/words.js";
import { EventList } from "../journey/events.js";
import { formOf } from "./drafts.js";
import { Blocks } from "../survey/blocks.js";
import { SubmissionList } from "../survey/submissions.js";

/** @type {Tried} */
export const NOTHING_TRIED = { given: {}, place: "", instances: 2, isComplete: false };

/** @type {InputField} */
const CLOCK = { at: ["now"], label: "Clock (now, if empty)", place: "", kind: "datetime", choices: [] };

/**
 * @typedef {{ workspace: Workspace, draft: Draft, tried: Tried, setTried: (tried: Tried) => void, checked: Checked | null,
 *   isCurrent: boolean, saveFirst: ((then: () => void) => void) | null }} Props
 * @param {Props} props
 */
export function TryIt({ workspace, draft, tried, setTried, checked, isCurrent, saveFirst }) {
  // While the formula has an error, the boxes of its last good version stay.
  const [last] = useState({ form: /** @type {TrialForm | undefined} */ (undefined) });
  last.form = checked?.form ?? last.form;
  const [generated, setGenerated] = useState({
    key: "",
    cases: /** @type {{ name: string, given: Fields }[]} */ ([]),
    index: 0,
  });
  const work = useWork();
  const trial = checked?.trial;
  const faults = trial?.faults ?? [];
  const run = mainRun(trial?.runs ?? [], checked?.form?.occasion ?? "", tried.isComplete);

  /** Each click fills in the next of the generated cases. */
  async function fillIn() {
    const key = JSON.stringify(draft);
    const isKnown = generated.key === key;
    const cases = isKnown ? generated.cases : (await call("generate", { draft })).cases;
    const index = isKnown ? (generated.index + 1) % cases.length : 0;
    setGenerated({ key, cases, index });
    setTried({ ...NOTHING_TRIED, given: cases[index].given, isComplete: true });
  }

  const filled = generated.cases[generated.index]?.given === tried.given ? generated.cases[generated.index] : null;

  function saveTest() {
    const title = filled ? `${draft.name}, ${filled.name}` : "";
    call("save-test", { rule: draft.name, name: title, given: checked?.form?.given }).then(
      ({ file, name }) => workspace.tell(`Saved the test “${name}” in ${file}.`),
      (error) => workspace.tell(messageOf(error), true),
    );
  }

  const canSaveTest = trial && isCurrent && faults.length === 0;
  return html`<section class="card" id="try-it" aria-label="Try it" aria-busy=${!isCurrent}>
    <div class="bar">
      <h2>Try it</h2>
      <button class="small end" disabled=${!trial || work.isBusy} onClick=${() => work.run(fillIn)}>
        ${filled ? "Next case" : "Fill in a case"}
      </button>
      <button class="small" onClick=${() => setTried(NOTHING_TRIED)}>Clear</button>
      <button class="small" disabled=${!canSaveTest} onClick=${() => (saveFirst ? saveFirst(saveTest) : saveTest())}>
        ${saveFirst ? "Save rule and test" : "Save as test"}
      </button>
    </div>
    <${ErrorNotice} error=${work.error} />
    ${checked && html`<${Verdict} trial=${trial} run=${run} rule=${draft.name} noun=${formOf(workspace.project, draft.section).noun} />`}
    ${filled && html`<p class="muted">Case ${generated.index + 1} of ${generated.cases.length}: ${filled.name}</p>`}
    <${Inputs} ...${{ workspace, draft, tried, setTried, trial }} form=${last.form} />
    ${trial && faults.length === 0 && html`<${Runs} runs=${trial.runs} main=${run} />`}
  </section>`;
}

/** Actions whose outcome is a value, so that "fires" would say too little. */
const VALUES = ["derive", "score", "value", "criteria_check"];

/** @param {{ trial?: Trial, run?: Explanation, rule: string, noun: string }} props */
function Verdict({ trial, run, rule, noun }) {
  const outcomes = trial?.faults.length === 0 ? trial.outcomes.filter((outcome) => outcome.rule === rule) : [];
  let [tone, words] = ["silent", "Does not fire"];
  if (!trial) {
    [tone, words] = ["idle", "Mend the error to see the verdict"];
  } else if (trial.faults.length > 0) {
    [tone, words] = ["idle", sentence(trial.faults[0].message)];
  } else if (outcomes.some((outcome) => outcome.action === "error")) {
    [tone, words] = ["failed", "Cannot be evaluated"];
  } else if (run && noun === "display condition") {
    [tone, words] = ["value", `Is ${run.steps[0].value}`];
  } else if (run && noun === "validation") {
    [tone, words] = outcomes.length > 0 ? ["fires", "Fails"] : ["silent", "Passes"];
  } else if (outcomes.length > 0 && run && !run.fired && trial.runs.some((other) => other.fired)) {
    [tone, words] = ["idle", "Does not fire here, but fires elsewhere"];
  } else if (outcomes.length > 0) {
    [tone, words] = VALUES.includes(outcomes[0].action) ? ["value", "Gives a value"] : ["fires", "Fires"];
  } else if (trial.runs.length === 0) {
    [tone, words] = ["idle", trial.need ? `Has not run: ${trial.need}` : "Has not run"];
  }
  return html`<div class="verdict ${tone}" role="status">
    <strong id="verdict">${words}</strong>
    ${tone === "silent" && html`<p class="muted">${sentence(run?.verdict.replace(/^did not fire, (for|because) /, "") ?? "")}</p>`}
    ${
      outcomes.length > 0 &&
      html`<ul>
        ${outcomes.slice(-5).map((outcome) => html`<${OutcomeItem} outcome=${outcome} showsRule=${false} />`)}
      </ul>`
    }
  </div>`;
}

/**
 * The run on the instance that the boxes are for. A generated case is about the run that fired, wherever that is.
 * @param {Explanation[]} runs
 * @param {string} occasion
 * @param {boolean} isGenerated
 */
function mainRun(runs, occasion, isGenerated) {
  const latestFirst = [...runs].reverse();
  const here = latestFirst.filter((run) => run.occasion.startsWith(occasion));
  const candidates = isGenerated || here.length === 0 ? latestFirst : here;
  return (
    candidates.find((run) => run.fired || run.hasFailed) ??
    latestFirst.find((run) => run.hasFailed) ??
    here.at(0) ??
    runs.at(0)
  );
}

/** @param {{ runs: Explanation[], main?: Explanation }} props */
function Runs({ runs, main }) {
  return (
    main &&
    html`<h3 class="section">Why</h3>
      <${ExplanationTree} run=${main} />
      ${
        runs.length > 1 &&
        html`<details>
          <summary>${count(runs.length - 1, "other run")}</summary>
          ${runs.filter((run) => run !== main).map((run) => html`<${ExplanationTree} run=${run} />`)}
        </details>`
      }`
  );
}

/** @param {Pick<Props, "workspace" | "draft" | "tried" | "setTried"> & { trial?: Trial, form?: TrialForm }} props */
function Inputs({ workspace, draft, tried, setTried, trial, form }) {
  const { given } = tried;
  const faults = trial?.faults ?? [];
  const outcomes = trial?.outcomes ?? [];
  /** @type {(at: Path, value: unknown) => void} */
  const set = (at, value) => setTried({ ...tried, given: withValue(given, at, value) });

  /** @param {InputField} field */
  function row(field) {
    const fault = faults.find((each) => startsWith(each.at, field.at));
    // A generated case keeps a blank, because the blank is what makes its form exist.
    const blank = tried.isComplete && field.at[0] === "data" ? null : undefined;
    return html`<label class="input-row" key=${field.at.join()} title=${field.at.at(-1)}>
      <span>${field.label}</span>
      <${ValueInput}
        field=${field}
        aria-invalid=${Boolean(fault)}
        value=${textOf(valueAt(given, field.at))}
        onInput=${(/** @type {string} */ text) => set(field.at, text || blank)}
      />
    </label>`;
  }

  const { kind, sections } = workspace.project;
  // A survey's own rules read only that survey, and another survey may have rules of the same names.
  const home = sections.find((section) => section.id === draft.section)?.label;
  const surveys = workspace.surveys.filter((survey) => !home || survey.name === home);
  return html`<div class="inputs">
    ${kind === "survey" && html`<${Blocks} survey=${workspace.surveys[0]} answers=${given.answers ?? {}} at=${["answers"]} ...${{ outcomes, faults, set }} />`}
    ${kind === "collection" && html`<${SubmissionList} surveys=${surveys} submissions=${given.submissions ?? []} ...${{ outcomes, faults, set }} />`}
    ${kind === "journey" && html`<${EventList} choices=${workspace.events} state=${draft.section.replace(/.*\//, "")} events=${given.events ?? []} set=${set} />`}
    ${
      form &&
      form.places.length > 1 &&
      html`<label class="input-row">
        <span>Try at</span>
        <${Select}
          value=${form.place}
          choices=${form.places}
          onChange=${(/** @type {string} */ place) => setTried({ ...NOTHING_TRIED, place })}
        />
      </label>`
    }
    ${grouped(form?.fields ?? [], (field) => field.place).map(
      ([place, fields]) =>
        html`<fieldset key=${place}>
          ${place && html`<legend class="section">${place}</legend>`} ${fields.map(row)}
        </fieldset>`,
    )}
    ${form && html`<${Instances} ...${{ form, tried, setTried }} />`}
    ${
      (kind === "journey" || /\b(today|now)\s*\(/i.test(JSON.stringify(draft.value))) &&
      row(kind === "journey" ? { ...CLOCK, label: "Run timers up to" } : CLOCK)
    }
  </div>`;
}

/**
 * The links between the case's forms, and how many instances a list has.
 * @param {Pick<Props, "tried" | "setTried"> & { form: TrialForm }} props
 */
function Instances({ form, tried, setTried }) {
  /** @type {string[][]} */
  const links = form.given.links ?? [];
  /** @param {number} instances */
  const resize = (instances) =>
    setTried({ given: withValue(tried.given, ["links"], undefined), place: form.place, instances, isComplete: false });
  return html`${links.map(([one, other]) => html`<p class="path">${one} is linked to ${other}</p>`)}
  ${
    form.hasLists &&
    html`<div class="line">
      <button class="small" onClick=${() => resize(tried.instances + 1)}>Add an instance</button>
      <button class="small" disabled=${tried.instances === 0} onClick=${() => resize(tried.instances - 1)}>
        Remove an instance
      </button>
      ${!tried.isComplete && html`<span class="muted">${count(tried.instances, "instance")}</span>`}
    </div>`
  }`;
}
