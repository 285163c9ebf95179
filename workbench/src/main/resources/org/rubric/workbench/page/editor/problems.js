import { Badge } from "../common/controls.js";
import { html } from "../common/html.js";
import { sentence } from "../common/words.js";

/**
 * @param {{ problems: (Problem & { fix?: QuickFix | null })[], onFix?: ((fix: QuickFix) => void) | null }} props
 */
export function Problems({ problems, onFix }) {
  return (
    problems.length > 0 &&
    html`<ul class="problems">
      ${problems.map(
        ({ severity, message, place, fix }) =>
          html`<li>
            <${Badge} tone=${severity}>${severity === "error" ? "Error" : "Warning"}<//>
            <span
              >${sentence(message)}
              ${place && html`<span class="path">${place.replace(/^[^,]*[/\\]/, "")}</span>`}</span
            >
            ${fix && html`<button class="small" disabled=${!onFix} onClick=${() => onFix?.(fix)}>${fix.title}</button>`}
          </li>`,
      )}
    </ul>`
  );
}
