import { Badge, ErrorNotice } from "../common/controls.js";
import { useReply, useStored } from "../common/hooks.js";
import { html } from "../common/html.js";
import { OutcomeItem, summaryOf } from "../common/outcomes.js";
import { withValue } from "../common/values.js";
import { DAY, later, sentence, shortTime } from "../common/words.js";
import { Blocks } from "./blocks.js";
import { newSubmission, outcomesOf, Submission } from "./submissions.js";

/** @param {{ workspace: Workspace }} props */
export function SurveyPreview({ workspace }) {
  if (workspace.surveys.length === 0) {
    return html`<p class="empty">This collection has no survey.</p>`;
  }
  return html`<${workspace.project.kind === "survey" ? OneSurvey : TestParticipant} workspace=${workspace} />`;
}

/** @param {{ workspace: Workspace }} props */
function OneSurvey({ workspace }) {
  const [given, setGiven] = useStored(`preview ${workspace.project.file}`, /** @type {Fields} */ ({ answers: {} }));
  const { data, error, isCurrent } = useReply("preview", { given }, workspace.version);
  const { outcomes = [], faults = [] } = /** @type {Partial<Trial>} */ (data ?? {});
  const [survey] = workspace.surveys;
  /** @type {(at: Path, value: unknown) => void} */
  const set = (at, value) => setGiven(withValue(given, at, value));

  if (error) {
    return html`<${ErrorNotice} error=${error} />`;
  }
  return html`<div class="bar page">
      <h1>${survey.title}</h1>
      <button class="end" onClick=${() => setGiven({ answers: {} })}>Start again</button>
    </div>
    <div class="columns" aria-busy=${!isCurrent}>
      <div class="column">
        <section class="card" aria-label="Survey">
          ${data && html`<${Blocks} answers=${given.answers} at=${["answers"]} ...${{ survey, outcomes, faults, set }} />`}
        </section>
      </div>
      <div class="column side"><${Scores} outcomes=${outcomes} faults=${faults} /></div>
    </div>`;
}

/**
 * The history ends with the submission that is being filled in, so its blocks and scores follow each answer.
 * @param {{ workspace: Workspace }} props
 */
function TestParticipant({ workspace }) {
  const { surveys, project } = workspace;
  const start = () => ({ submissions: [newSubmission(surveys[0], later("", 0))] });
  const [given, setGiven] = useStored(`preview ${project.file}`, start());
  const { submissions } = given;
  const index = submissions.length - 1;
  const pending = submissions[index];
  const { data, error, isCurrent } = useReply("preview", { given }, workspace.version);
  const { outcomes = [], faults = [] } = /** @type {Partial<Trial>} */ (data ?? {});
  const survey = surveys.find((each) => each.name === pending.survey) ?? surveys[0];
  /** @type {(at: Path, value: unknown) => void} */
  const set = (at, value) => setGiven(withValue(given, at, value));

  const submit = () =>
    set(["submissions", index + 1], { ...newSubmission(survey, later(pending.datetime, DAY)), ...startOf(pending) });

  return html`<div class="bar page">
      <h1>Test participant</h1>
      <span class="muted">Submit surveys over several days, and see what the rules do.</span>
      <button class="end" disabled=${index === 0} onClick=${() => set(["submissions", index], undefined)}>
        Take back the last
      </button>
      <button onClick=${() => setGiven(start())}>Start again</button>
    </div>
    <${ErrorNotice} error=${error} />
    <div class="columns" aria-busy=${!isCurrent}>
      <div class="column">
        <section class="card" aria-label="Survey">
          <h2>${survey.title}</h2>
          ${
            survey.isRestricted &&
            !project.showsRestricted &&
            html`<p class="notice">
              This survey is restricted, so its scores are withheld and none of its blocks is hidden. Choose Show
              restricted surveys at the top to see them.
            </p>`
          }
          <${Submission} submission=${pending} at=${["submissions", index]} ...${{ surveys, outcomes, faults, set }} />
          <div class="line actions">
            <button class="primary" disabled=${faults.length > 0} onClick=${submit}>
              Submit, and go to the next day
            </button>
          </div>
        </section>
      </div>
      <div class="column side">
        <${Scores}
          outcomes=${outcomesOf(pending, outcomes).filter((outcome) => ["score", "validation", "error"].includes(outcome.action))}
          faults=${faults}
        />
        <section class="card" id="history" aria-label="Submissions so far">
          <h2>Submissions so far</h2>
          ${index === 0 && html`<p class="muted">None yet.</p>`}
          ${submissions
            .slice(0, index)
            .map(
              (submission) =>
                html`<div class="history-entry">
                  <div class="line">
                    <strong>${submission.survey}</strong><span class="muted">${shortTime(submission.datetime)}</span>
                    ${submission.status === "MISSED" && html`<${Badge} tone="warning">Missed<//>`}
                  </div>
                  <ul>
                    ${outcomesOf(submission, outcomes)
                      .filter((outcome) => outcome.action !== "hide")
                      .map((outcome) => html`<${OutcomeItem} outcome=${outcome} />`)}
                  </ul>
                </div>`,
            )
            .reverse()}
        </section>
      </div>
    </div>`;
}

/** @param {Fields} submission */
const startOf = ({ schedule, start_event }) => (schedule ? { schedule, start_event } : {});

/** @param {{ outcomes: Outcome[], faults: Fault[] }} props */
function Scores({ outcomes, faults }) {
  const scores = outcomes.filter((outcome) => outcome.action === "score");
  const others = outcomes.filter((outcome) => outcome.action !== "score" && outcome.action !== "hide");
  return html`<section class="card" id="scores" aria-label="Scores and validations" aria-live="polite">
    <h2>Scores and validations</h2>
    ${
      faults.length > 0
        ? html`<p class="notice error">${sentence(faults[0].message)}. There is no score until that is mended.</p>`
        : html`${
            others.length > 0 &&
            html`<ul>
              ${others.map((outcome) => html`<${OutcomeItem} outcome=${outcome} />`)}
            </ul>`
          }
          ${scores.map(
            (score) =>
              html`<div class="score">
                <span
                  >${score.fields.label ?? score.rule}
                  ${score.fields.display === false && html`<${Badge}>Not shown to sites<//>`}</span
                >
                <strong>${summaryOf(score)}</strong>
              </div>`,
          )}
          ${scores.length + others.length === 0 && html`<p class="muted">There is no score, and no validation fails.</p>`}`
    }
  </section>`;
}
