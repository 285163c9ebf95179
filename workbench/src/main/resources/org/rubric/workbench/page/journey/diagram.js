import { html } from "../common/html.js";

/** A small diagram is drawn larger, so that its words are easy to read. */
const SCALE = 1.15;

const TONES = ["untaken", "taken", "latest"];

/**
 * Draws the layout that the server made.
 * @param {{ diagram: JourneyDiagram, current: string | undefined, taken: Arrow[] }} props `taken` is the participant's path
 */
export function Diagram({ diagram, current, taken }) {
  const visited = new Set(taken.flatMap((arrow) => [arrow.from, arrow.to]));
  const description = `The states of ${diagram.name}${current ? `. The participant is in ${current}` : ""}`;
  /** @param {Arrow} arrow */
  const tone = (arrow) => (arrow === taken.at(-1) ? "latest" : taken.includes(arrow) ? "taken" : "untaken");

  // Transitions may share a line, so those that were taken are drawn last.
  const inDrawingOrder = TONES.flatMap((name) => diagram.arrows.filter((arrow) => tone(arrow) === name));

  return html`<svg
    class="diagram"
    role="img"
    aria-label=${description}
    viewBox="0 0 ${diagram.width} ${diagram.height}"
    width=${diagram.width * SCALE}
    height=${diagram.height * SCALE}
  >
    <defs>
      ${TONES.map(
        (name) =>
          html`<marker
            id="head-${name}"
            class=${name}
            viewBox="0 0 10 10"
            refX="9"
            refY="5"
            markerWidth="9"
            markerHeight="9"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 1L10 5L0 9z" />
          </marker>`,
      )}
    </defs>
    ${inDrawingOrder.map(
      (arrow) =>
        html`<g class="arrow ${tone(arrow)}">
          <title>${arrow.cause}</title>
          <polyline points=${arrow.points.join(" ")} marker-end="url(#head-${tone(arrow)})" />
          <text x=${arrow.label.x} y=${arrow.label.y + arrow.label.height / 2}>${arrow.name}</text>
        </g>`,
    )}
    ${diagram.states.map(
      ({ name, isFinal, box }) =>
        html`<g class="state ${name === current ? "current" : visited.has(name) ? "visited" : ""}">
          <rect ...${box} rx=${isFinal ? box.height / 2 : 7} />
          ${name === diagram.start && html`<circle cx=${box.x + 12} cy=${box.y + box.height / 2} r="3" />`}
          <text x=${box.x + box.width / 2} y=${box.y + box.height / 2}>${name}</text>
        </g>`,
    )}
  </svg>`;
}
