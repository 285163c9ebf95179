import { useState } from "preact/hooks";
import { Badge, ErrorNotice } from "../common/controls.js";
import { useReply, useStored } from "../common/hooks.js";
import { html } from "../common/html.js";
import { OutcomeItem } from "../common/outcomes.js";
import { DAY, HOUR, later, shortTime } from "../common/words.js";
import { Diagram } from "./diagram.js";
import { EventFields, flattened } from "./events.js";

/** @typedef {{ journey: string, datetime: string, arrow?: Arrow, actions: Outcome[] }} Move */

const MOST_LISTED = 200;

const CLOCK_STEPS = /** @type {const} */ ([
  ["1 hour", HOUR],
  ["1 day", DAY],
  ["1 week", 7 * DAY],
]);

/**
 * Pairs each move among the outcomes with the arrow that it took, and with the actions that follow it.
 * @param {JourneyDiagram[]} diagrams
 * @param {Outcome[]} outcomes
 */
function movesOf(diagrams, outcomes) {
  /** @type {Move[]} */
  const moves = [];
  /** @type {Map<string, string>} */
  const states = new Map();
  for (const outcome of outcomes) {
    const { journey, datetime, value } = outcome.fields;
    if (outcome.action === "move") {
      const diagram = diagrams.find((each) => each.name === journey);
      /** @param {string | undefined} state */
      const from = (state) => diagram?.arrows.find((arrow) => arrow.name === outcome.rule && arrow.from === state);
      // A journey that was completed begins again at its start.
      moves.push({ journey, datetime, arrow: from(states.get(journey)) ?? from(diagram?.start), actions: [] });
      states.set(journey, value);
    } else if (outcome.action === "error") {
      moves.push({ journey, datetime: datetime ?? "", actions: [outcome] });
    } else {
      moves.at(-1)?.actions.push(outcome);
    }
  }
  return { moves, states };
}

/** @param {{ workspace: Workspace }} props */
export function Journeys({ workspace }) {
  const start = () => ({ events: /** @type {Fields[]} */ ([]), now: later("", 0) });
  const [given, setGiven] = useStored(`journey ${workspace.project.file}`, start());
  const [event, setEvent] = useState(/** @type {Fields} */ ({ code: "PARTICIPANT_SIGNED_UP" }));
  const layout = useReply("diagrams", {}, workspace.version);
  const trial = useReply("preview", { given }, workspace.version);
  /** @type {JourneyDiagram[]} */
  const diagrams = layout.data?.diagrams ?? [];
  const { moves, states } = movesOf(diagrams, trial.data?.outcomes ?? []);
  if (given.events.length > 0 && diagrams.length > 0 && !states.has(diagrams[0].name)) {
    states.set(diagrams[0].name, diagrams[0].start);
  }

  /** Each event takes a minute, so that the path shows which event caused which move. */
  function send(/** @type {Event} */ submitted) {
    submitted.preventDefault();
    setGiven({ events: [...given.events, { datetime: given.now, ...event }], now: later(given.now, HOUR / 60) });
  }

  return html`<div class="bar page">
      <h1>Test participant</h1>
      ${[...states].map(([journey, state]) => html`<${Badge} tone="info">${diagrams.length > 1 && `${journey}: `}${state}<//>`)}
      <button
        class="end"
        disabled=${given.events.length === 0}
        onClick=${() => setGiven({ events: given.events.slice(0, -1), now: given.events.at(-1)?.datetime })}
      >
        Take back the last event
      </button>
      <button onClick=${() => setGiven(start())}>Start again</button>
    </div>
    <${ErrorNotice} error=${layout.error ?? trial.error ?? trial.data?.faults[0]?.message} />
    <div class="columns" aria-busy=${!trial.isCurrent}>
      <div class="column">
        ${diagrams.map(
          (diagram) =>
            html`<section class="card" aria-label="Journey ${diagram.name}">
              <h2>${diagram.name}</h2>
              <div class="canvas" tabindex="0">
                <${Diagram}
                  diagram=${diagram}
                  current=${states.get(diagram.name)}
                  taken=${moves.filter((move) => move.journey === diagram.name).flatMap((move) => move.arrow ?? [])}
                />
              </div>
            </section>`,
        )}
      </div>
      <div class="column side">
        <form class="card" aria-label="Send an event" onSubmit=${send}>
          <div class="bar">
            <h2>Clock</h2>
            <span>${shortTime(given.now)} UTC</span>
            <span class="end"></span>
            ${CLOCK_STEPS.map(([words, step]) => html`<button type="button" class="small" onClick=${() => setGiven({ ...given, now: later(given.now, step) })}>+ ${words}</button>`)}
          </div>
          <div class="inputs">
            <${EventFields}
              choices=${workspace.events}
              states=${states.size > 0 ? [...states.values()] : [diagrams[0]?.start]}
              event=${event}
              onChange=${setEvent}
            />
          </div>
          <div class="line actions"><button class="primary" disabled=${!event.code}>Send event</button></div>
        </form>
        <${ParticipantPath} events=${given.events} moves=${moves} />
      </div>
    </div>`;
}

/** @param {{ events: Fields[], moves: Move[] }} props */
function ParticipantPath({ events, moves }) {
  const times = [...new Set([...events, ...moves].map((each) => each.datetime))].sort().reverse();
  return html`<section class="card" id="path" aria-label="Path" aria-live="polite">
    <h2>Path, latest first</h2>
    ${times.length === 0 && html`<p class="muted">The participant enters the journey at the first event.</p>`}
    ${times.slice(0, MOST_LISTED).map((time) => {
      const { datetime, code, ...fields } = flattened(
        events.find((event) => event.datetime === time) ?? { datetime: time },
      );
      const own = moves.filter((move) => move.datetime === datetime);
      return html`<div class="history-entry">
        <div class="line wrap">
          <span class="muted">${shortTime(time)}</span><strong>${code ?? "A timer"}</strong>
          ${Object.entries(fields).map(([name, value]) => value && html`<span class="path">${name} = ${value}</span>`)}
        </div>
        ${own.length === 0 && html`<p class="muted">No signal matched.</p>`}
        ${own.map(
          ({ arrow, actions }) =>
            html`${
              arrow &&
              html`<p><span class="name">${arrow.name}</span>: ${arrow.from} → ${arrow.to}</p>
                <p class="path">${arrow.cause}</p>`
            }
            ${
              actions.length > 0 &&
              html`<ul>
                ${actions.map((outcome) => html`<${OutcomeItem} outcome=${outcome} showsRule=${false} />`)}
              </ul>`
            }`,
        )}
      </div>`;
    })}
  </section>`;
}
