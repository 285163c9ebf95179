import { useId } from "preact/hooks";
import { TextInput, typed } from "../common/controls.js";
import { html } from "../common/html.js";
import { ValueInput } from "../common/value-input.js";
import { startsWith, textOf, valueAt } from "../common/values.js";
import { sentence } from "../common/words.js";

/** A scale of more steps than this is typed, and not chosen. */
const MOST_STEPS = 11;

/**
 * The blocks of a survey that its outcomes do not hide. A block whose answer cannot be read stays, to be mended.
 * @param {{ survey: SurveyView, answers: Fields, at: Path, outcomes: Outcome[], faults: Fault[],
 *   set: (at: Path, value: unknown) => void }} props `at` leads to the answers within the case
 */
export function Blocks({ survey, answers, at, outcomes, faults, set }) {
  const hidden = new Set(outcomes.filter((outcome) => outcome.action === "hide").map((outcome) => outcome.target));
  /** @param {BlockView} block */
  const faultOf = (block) => faults.find((fault) => startsWith(fault.at, [...at, block.name]));
  return html`<div class="blocks">
    ${survey.blocks
      .filter((block) => !hidden.has(block.name) || faultOf(block))
      .map(
        (block) =>
          html`<${Block}
            key=${block.name}
            block=${block}
            answer=${valueAt(answers, [block.name])}
            fault=${faultOf(block)}
            onAnswer=${(/** @type {unknown} */ answer) => set([...at, block.name], answer)}
          />`,
      )}
  </div>`;
}

/** @typedef {{ block: BlockView, answer: unknown, onAnswer: (answer: unknown) => void }} Props */

/** @param {Props & { fault?: Fault }} props */
function Block({ block, answer, fault, onAnswer }) {
  const group = useId();
  if (block.type === "text") {
    return html`<p class="instruction">${block.heading}</p>`;
  }
  const given = [answer ?? []].flat().map(textOf);
  const isOptional = (/** @type {string} */ name) =>
    block.choices.some((choice) => choice.isOptional && choice.name === name);
  const takesSeveral = block.type === "multipleChoice";

  /** @param {string} name */
  function toggle(name) {
    // An optional answer stands alone, in place of the others.
    const others = isOptional(name) ? [] : given.filter((each) => each !== name && !isOptional(each));
    const chosen = given.includes(name) ? others : [...others, name];
    onAnswer(chosen.length > 0 ? chosen : undefined);
  }

  /** @type {(name: string, text: string) => unknown} */
  const option = (name, text) =>
    html`<label class="option" key=${name}>
      <input
        type=${takesSeveral ? "checkbox" : "radio"}
        name=${group}
        checked=${given.includes(name)}
        onChange=${() => (takesSeveral ? toggle(name) : onAnswer(name))}
      />
      ${text || name}
    </label>`;

  const steps = scaleSteps(block);
  return html`<fieldset class="block" data-block=${block.name}>
    <legend>${block.heading || block.name} <span class="path">${block.heading && block.name}</span></legend>
    ${
      steps.length > 0
        ? html`<div class="scale">${steps.map((step) => option(step, step))}</div>`
        : !block.type.endsWith("Choice") &&
          html`<${TypedAnswer} block=${block} answer=${given.some(isOptional) ? [] : given} onAnswer=${onAnswer} />`
    }
    ${block.choices.map((choice) => option(choice.name, choice.text))}
    ${fault && html`<p class="query" role="alert">${sentence(fault.message)}</p>`}
    ${given.length > 0 && html`<button class="link clear" aria-label="Clear ${block.name}" onClick=${() => onAnswer(undefined)}>Clear</button>`}
  </fieldset>`;
}

/** @param {BlockView} block */
function scaleSteps({ type, fields }) {
  const { least = null, most = null } = fields[0] ?? {};
  return type === "numberScale" && least !== null && most !== null && most - least < MOST_STEPS
    ? Array.from({ length: most - least + 1 }, (_, index) => String(least + index))
    : [];
}

/** @param {Props & { answer: string[] }} props */
function TypedAnswer({ block, answer, onAnswer }) {
  const label = block.heading || block.name;
  if (block.fields.length === 0) {
    const field = { kind: block.type.toLowerCase(), choices: [] };
    return html`<${ValueInput}
      field=${field}
      aria-label=${label}
      value=${answer[0] ?? ""}
      onInput=${(/** @type {string} */ text) => onAnswer(text || undefined)}
    />`;
  }

  /** @type {(index: number, text: string) => void} */
  function enter(index, text) {
    const numbers = block.fields.map((_, each) => (each === index ? text : (answer[each] ?? "")));
    onAnswer(numbers.every((number) => number === "") ? undefined : numbers.length === 1 ? text : numbers);
  }

  return html`<div class="line">
    ${block.fields.map(
      ({ least, most }, index) =>
        html`${
            block.type === "visualScale" &&
            least !== null &&
            most !== null &&
            html`<input
              type="range"
              class="grow"
              aria-label="${label}, on the scale"
              min=${least}
              max=${most}
              value=${answer[index] ?? least}
              onInput=${(/** @type {Event} */ event) => enter(index, typed(event))}
            />`
          }
          <${TextInput}
            inputmode="decimal"
            aria-label=${block.fields.length > 1 ? `${label}, number ${index + 1}` : label}
            placeholder=${least !== null && most !== null ? `${least} to ${most}` : ""}
            value=${answer[index] ?? ""}
            onInput=${(/** @type {string} */ text) => enter(index, text)}
          />`,
    )}
  </div>`;
}
