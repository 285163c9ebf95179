import { Checkbox, choicesOf, Labelled, RemoveButton, Select, TextInput } from "../common/controls.js";
import { html } from "../common/html.js";
import { DAY, later } from "../common/words.js";
import { Blocks } from "./blocks.js";

/**
 * A submission with no answers yet, on the survey's first schedule.
 * @param {SurveyView} survey
 * @param {string} datetime
 * @returns {Fields}
 */
export function newSubmission(survey, datetime) {
  const [first] = startsOf(survey);
  return { survey: survey.name, ...(startsOf(survey).length > 1 ? first : {}), datetime };
}

/** @param {SurveyView} survey */
const startsOf = (survey) =>
  Object.entries(survey.schedules).flatMap(([schedule, events]) =>
    events.map((event) => ({ schedule, start_event: event })),
  );

/**
 * The outcomes that one submission gave.
 * @param {Fields} submission
 * @param {Outcome[]} outcomes
 */
export const outcomesOf = (submission, outcomes) =>
  outcomes.filter(
    ({ fields }) =>
      fields.survey === submission.survey && Date.parse(fields.datetime) === Date.parse(submission.datetime),
  );

/**
 * Which survey a submission is of, when it was made, and its blocks.
 * @param {{ surveys: SurveyView[], submission: Fields, at: Path, outcomes: Outcome[], faults: Fault[],
 *   set: (at: Path, value: unknown) => void }} props
 */
export function Submission({ surveys, submission, at, outcomes, faults, set }) {
  const survey = surveys.find((each) => each.name === submission.survey) ?? surveys[0];
  const starts = startsOf(survey);
  /** @param {Fields} start */
  const words = (start) => `${start.schedule}, from ${start.start_event}`;
  const isMissed = submission.status === "MISSED";
  return html`<div class="line wrap">
      <${Labelled} label="Survey">
        <${Select}
          value=${survey.name}
          choices=${choicesOf(surveys.map((each) => each.name))}
          onChange=${(/** @type {string} */ name) => set(at, newSubmission(surveys.find((each) => each.name === name) ?? survey, submission.datetime))}
        />
      <//>
      ${
        starts.length > 1 &&
        html`<${Labelled} label="Schedule">
          <${Select}
            value=${words(submission)}
            choices=${choicesOf(starts.map(words))}
            onChange=${(/** @type {string} */ chosen) => set(at, { ...submission, ...starts.find((start) => words(start) === chosen) })}
          />
        <//>`
      }
      <${Labelled} label="Date and time"
        ><${TextInput}
          value=${submission.datetime}
          onInput=${(/** @type {string} */ text) => set([...at, "datetime"], text)}
      /><//>
      <${Checkbox}
        label="Missed"
        checked=${isMissed}
        onChange=${(/** @type {boolean} */ missed) => set([...at, "status"], missed ? "MISSED" : undefined)}
      />
    </div>
    ${
      !isMissed &&
      html`<${Blocks}
        survey=${survey}
        answers=${submission.answers ?? {}}
        at=${[...at, "answers"]}
        outcomes=${outcomesOf(submission, outcomes)}
        ...${{ faults, set }}
      />`
    }`;
}

/**
 * A participant's history, in which every submission can be changed.
 * @param {{ surveys: SurveyView[], submissions: Fields[], outcomes: Outcome[], faults: Fault[],
 *   set: (at: Path, value: unknown) => void }} props
 */
export function SubmissionList({ submissions, ...shared }) {
  const last = submissions.at(-1);
  const survey = shared.surveys.find((each) => each.name === last?.survey) ?? shared.surveys[0];
  const add = () =>
    shared.set(["submissions", submissions.length], newSubmission(survey, later(last?.datetime ?? "", last ? DAY : 0)));
  return html`${submissions.map(
    (submission, index) =>
      html`<div role="group" class="history-entry" aria-label="Submission ${index + 1}">
        <div class="line">
          <h3 class="section grow">Submission ${index + 1}</h3>
          <${RemoveButton}
            label="Remove submission ${index + 1}"
            onClick=${() => shared.set(["submissions", index], undefined)}
          />
        </div>
        <${Submission} submission=${submission} at=${["submissions", index]} ...${shared} />
      </div>`,
  )}
  ${survey && html`<div><button class="small" onClick=${add}>Add a submission</button></div>`}`;
}
