import { useRef, useState } from "preact/hooks";
import { call } from "../common/api.js";
import { html } from "../common/html.js";
import { textOf, valueAt, withValue } from "../common/values.js";
import { CodeBox, insert } from "./code-box.js";
import { Problems } from "./problems.js";
import { FunctionSelector, ItemSelector } from "./selectors.js";

/**
 * A formula, a path or a message, with its problems under it.
 * @param {{ spec: import("./forms.js").FieldSpec, editing: import("./fields.js").Editing, problems: FieldProblem[],
 *   onInput: (text: string) => void, hidesLabel?: boolean }} props
 */
export function CodeField({ spec, editing, problems, onInput, hidesLabel = false }) {
  const { workspace, draft, isCurrent } = editing;
  const view = useRef(/** @type {import("@codemirror/view").EditorView | null} */ (null));
  const [selector, setSelector] = useState("");
  const { kind } = workspace.project;
  const isFormula = spec.type === "formula";
  const hasItems = isFormula
    ? kind !== "journey" && kind !== "script"
    : kind === "study" && /^(target|derive)$/.test(String(spec.at.at(-1)));

  /** @type {import("./code-box.js").Props["complete"]} */
  const complete = (text, offset) =>
    call("complete", { draft: { ...draft, value: withValue(draft.value, spec.at, text) }, field: spec.at, offset });

  /** @type {(text: string, back?: number) => void} */
  function onInsert(text, back) {
    const editor = view.current;
    setSelector("");
    if (editor) {
      if (!isFormula) {
        editor.dispatch({ selection: { anchor: 0, head: editor.state.doc.length } });
      }
      insert(editor, text, back);
      // The dialog gives the focus back to its button as it closes.
      setTimeout(() => editor.focus());
    }
  }

  /** @param {QuickFix} fix */
  function onFix({ changes }) {
    view.current?.dispatch({ changes });
    view.current?.focus();
  }

  const onClose = () => setSelector("");
  return html`<div class="field grow">
    ${
      !hidesLabel &&
      html`<div class="line">
        <span class="label grow">${spec.label}</span>
        ${isFormula && html`<span class="hint">Ctrl+Space suggests</span>`}
        ${isFormula && html`<button class="small" onClick=${() => setSelector("function")}>Function Selector</button>`}
        ${hasItems && html`<button class=${isFormula ? "small" : "link"} onClick=${() => setSelector("item")}>${isFormula ? "Item Selector" : "Choose…"}</button>`}
      </div>`
    }
    <${CodeBox}
      label=${spec.label}
      type=${spec.type}
      value=${textOf(valueAt(draft.value, spec.at))}
      problems=${isCurrent ? problems : null}
      viewRef=${view}
      ...${{ onInput, complete }}
    />
    <${Problems} problems=${problems} onFix=${isCurrent ? onFix : null} />
    ${selector === "function" && html`<${FunctionSelector} version=${workspace.version} ...${{ onInsert, onClose }} />`}
    ${selector === "item" && html`<${ItemSelector} ...${{ workspace, draft, onInsert, onClose }} />`}
  </div>`;
}
