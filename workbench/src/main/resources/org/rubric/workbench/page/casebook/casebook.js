import { useEffect, useRef, useState } from "preact/hooks";
import { call, messageOf } from "../common/api.js";
import { Badge, choicesOf, ErrorNotice, Select } from "../common/controls.js";
import { linkTo, useReply, useStored } from "../common/hooks.js";
import { html } from "../common/html.js";
import { ExplanationTree, OutcomeItem } from "../common/outcomes.js";
import { count } from "../common/words.js";
import { CasebookForm } from "./form.js";
import { formsIn, Schedule } from "./schedule.js";

/** Outcomes that the form itself shows, and that nobody has to act on. */
const ROUTINE = ["derive", "hide", "disable"];
const MOST_LISTED = 200;

/**
 * The path of the form that a target lies in, or nothing if it is an event or an event's date.
 * @param {string} target
 */
function formAt(target) {
  const steps = target.split(".");
  return steps.length >= 3 && !steps[2].endsWith("__v") ? steps.slice(0, 3).join(".") : "";
}

/** @param {{ workspace: Workspace, route: string[] }} props the route is a finding's subject, rule and target */
export function Casebook({ workspace, route }) {
  const [view, setView] = useState(/** @type {CasebookView | null} */ (null));
  const [formPath, setFormPath] = useStored(`form ${workspace.project.file}`, "");
  const [asked, setAsked] = useState(/** @type {{ rule: string, target: string } | null} */ (null));
  const [error, setError] = useState(/** @type {string | null} */ (null));
  const [revision, setRevision] = useState(0);
  const queue = useRef({ last: Promise.resolve(), form: formPath });
  /** @type {string[]} */
  const subjects = useReply("subjects", workspace.findings ? {} : null, workspace.version).data?.subjects ?? [];
  const explained = useReply("explain", view && asked, revision);

  /**
   * Requests go one at a time, so that a value reaches the casebook before the Submit that follows it.
   * @param {string} operation
   * @param {object} [body]
   */
  function send(operation, body = {}) {
    queue.current.last = queue.current.last.then(async () => {
      try {
        /** @type {CasebookView} */
        let reply = await call(operation, { ...body, form: queue.current.form });
        const forms = formsIn(reply.schedule);
        if (forms.length > 0 && !forms.includes(reply.form?.path ?? "")) {
          choose(forms[0]);
          reply = await call("casebook", { form: queue.current.form });
        }
        setView(reply);
        setError(null);
        setRevision((number) => number + 1);
      } catch (failure) {
        setError(messageOf(failure));
      }
    });
    return queue.current.last;
  }

  /** @param {string} path */
  function choose(path) {
    queue.current.form = path;
    setFormPath(path);
  }

  /** @param {string} path */
  function show(path) {
    choose(path);
    send("casebook");
  }

  useEffect(() => {
    const [subject, rule, target = ""] = route;
    if (subject) {
      choose(formAt(target));
      setAsked(rule === "data" ? null : { rule, target });
      send("open-subject", { subject });
      // A reload must keep what has been entered since, and not copy the subject again.
      history.replaceState(null, "", linkTo("casebook"));
    } else {
      send("casebook");
    }
  }, [workspace.version]);

  /** @param {string} subject */
  function open(subject) {
    setAsked(null);
    send("open-subject", { subject: subject || null });
  }

  /** @type {CasebookChange} */
  const change = (operation, path, argument) => send("change-casebook", { operation, path, argument });

  /** @param {Outcome} outcome */
  function explain({ rule, target }) {
    setAsked({ rule, target: target ?? "" });
    if (formAt(target ?? "") && formAt(target ?? "") !== formPath) {
      show(formAt(target ?? ""));
    }
  }

  if (!view) {
    return error ? html`<${ErrorNotice} error=${error} />` : html`<p class="empty">Opening the casebook…</p>`;
  }
  const listed = view.outcomes
    .filter((outcome) => !ROUTINE.includes(outcome.action))
    .sort((a, b) => Number(b.action === "query") - Number(a.action === "query"));
  const queries = (/** @type {Outcome[]} */ outcomes) =>
    outcomes.filter((outcome) => outcome.action === "query").length;
  const news = [
    queries(view.raised) && `${count(queries(view.raised), "query", "queries")} opened`,
    queries(view.closed) && `${count(queries(view.closed), "query", "queries")} closed`,
  ];

  return html`
    <div class="bar page">
      <h1>${view.subject}</h1>
      <${Badge} tone="info">${view.status}<//>
      <span class="muted"
        >${view.isFromData ? "A scratch copy. Nothing you enter reaches the data files." : "Fill in the forms as a site would. Nothing is saved."}</span
      >
      <span class="end"></span>
      ${
        subjects.length > 0 &&
        html`<${Select}
          aria-label="Subject"
          value=${view.isFromData ? view.subject : ""}
          choices=${[{ value: "", label: "Empty casebook" }, ...choicesOf(subjects)]}
          onChange=${open}
        />`
      }
      <button onClick=${() => open(view.isFromData ? view.subject : "")}>Start again</button>
    </div>
    <div class="columns">
      <${Schedule}
        parts=${view.schedule}
        current=${view.form?.path ?? ""}
        outcomes=${view.outcomes}
        onShow=${show}
        change=${change}
      />
      <div class="column">
        <${ErrorNotice} error=${error} />
        ${view.form && html`<${CasebookForm} key="${view.subject} ${view.form.path}" form=${view.form} outcomes=${view.outcomes} change=${change} onExplain=${explain} />`}
      </div>
      <div class="column narrow">
        ${
          asked &&
          html`<section class="card" id="why" aria-label="Explanation">
            <div class="bar">
              <h2>Why: ${asked.rule}</h2>
              ${workspace.project.rules.some((row) => row.name === asked.rule) && html`<a class="end" href=${linkTo("rule", `rules/${asked.rule}`)}>Edit the rule</a>`}
            </div>
            <${ErrorNotice} error=${explained.error} />
            ${explained.data?.runs.map((/** @type {Explanation} */ run) => html`<${ExplanationTree} run=${run} />`)}
            ${explained.data?.runs.length === 0 && html`<p class="muted">This rule does not run on the casebook as it is now.</p>`}
          </section>`
        }
        <section class="card" id="outcomes" aria-label="Queries and other outcomes">
          <div class="bar">
            <h2>Queries and other outcomes</h2>
            <span class="muted end" role="status">${news.filter(Boolean).join(", ")}</span>
          </div>
          ${listed.length === 0 && html`<p class="muted">Nothing is open. A form's queries open when it is submitted.</p>`}
          <ul>
            ${listed
              .slice(0, MOST_LISTED)
              .map(
                (outcome) =>
                  html`<${OutcomeItem} outcome=${outcome}
                    ><button class="link end" onClick=${() => explain(outcome)}>Why?</button><//
                  >`,
              )}
          </ul>
          ${listed.length > MOST_LISTED && html`<p class="muted">and ${count(listed.length - MOST_LISTED, "more outcome")}, which their forms show</p>`}
        </section>
      </div>
    </div>
  `;
}
