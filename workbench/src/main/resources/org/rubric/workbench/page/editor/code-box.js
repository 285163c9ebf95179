import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import { html } from "../common/html.js";
import { sentence } from "../common/words.js";
import { FORMULA, MESSAGE } from "./highlighting.js";

/**
 * @typedef {{ from: number, options: { text: string, category: string, detail: string, help: string }[] }} Completions
 * @typedef {object} Props
 * @property {string} label
 * @property {string} type of its field
 * @property {string} value
 * @property {FieldProblem[] | null} problems null while the server has not checked this text
 * @property {(text: string) => void} onInput
 * @property {(text: string, offset: number) => Promise<Completions>} complete
 * @property {{ current: EditorView | null }} viewRef is given the editor, so that a selector can insert into it
 */

const NONCE = document.querySelector("meta[name=style-nonce]")?.getAttribute("content") ?? "";

/** Marks a change that came from the rule, and not from the user's typing. */
const FROM_RULE = Annotation.define();

/**
 * One CodeMirror editor. Tab leaves it, unless a list of completions is open.
 * @param {Props} props
 */
export function CodeBox(props) {
  const { label, type, value, problems, viewRef } = props;
  const parent = useRef(/** @type {HTMLDivElement | null} */ (null));
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: value,
      extensions: [
        EditorView.cspNonce.of(NONCE),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.lineWrapping,
        type === "formula" ? lineNumbers() : [],
        type === "path"
          ? EditorState.transactionFilter.of((change) =>
              change.newDoc.lines > change.startState.doc.lines ? [] : change,
            )
          : [],
        type === "message" ? MESSAGE : FORMULA,
        history(),
        bracketMatching(),
        autocompletion({ icons: false, override: [(context) => completions(context, latest.current.complete)] }),
        keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
        EditorView.updateListener.of((update) => {
          if (update.docChanged && !update.transactions.some((change) => change.annotation(FROM_RULE))) {
            latest.current.onInput(update.state.doc.toString());
          }
        }),
      ],
    });
    viewRef.current = view;
    return () => view.destroy();
  }, [label, type]);

  useLayoutEffect(() => {
    const view = viewRef.current;
    if (view && view.state.doc.toString() !== value) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: value },
        annotations: FROM_RULE.of(true),
        filter: false,
      });
    }
  }, [value]);

  useLayoutEffect(() => {
    const view = viewRef.current;
    if (view && problems) {
      view.dispatch(
        setDiagnostics(
          view.state,
          problems.map((problem) => diagnostic(problem, view.state.doc.length)),
        ),
      );
    }
  }, [JSON.stringify(problems)]);

  return html`<div class="code ${type}" ref=${parent}></div>`;
}

/**
 * @param {FieldProblem} problem
 * @param {number} length
 * @returns {import("@codemirror/lint").Diagnostic}
 */
const diagnostic = ({ from, to, severity, message }, length) => ({
  from: Math.min(from, length),
  to: Math.min(to, length),
  severity,
  message: sentence(message),
});

/**
 * Asks after Ctrl+Space, and while a name or a path is being typed.
 * @param {import("@codemirror/autocomplete").CompletionContext} context
 * @param {Props["complete"]} complete
 * @returns {Promise<import("@codemirror/autocomplete").CompletionResult | null>}
 */
async function completions(context, complete) {
  if (!context.explicit && !context.matchBefore(/[@$A-Za-z_][\w.[\]*]*/)) {
    return null;
  }
  const { from, options } = await complete(context.state.doc.toString(), context.pos);
  // Once a word is whole, the list closes, so that Enter starts a new line.
  const isWhole = (/** @type {string} */ word) => options.some(({ text }) => text === word);
  if (!context.explicit && isWhole(context.state.sliceDoc(from, context.pos))) {
    return null;
  }
  return {
    from,
    options: options.map(({ text, category, detail, help }) => ({
      label: text,
      detail: category === "value" && help ? `${help} · ${detail}` : detail,
      info: category === "value" ? undefined : help || undefined,
      boost: category === "function" || category === "field" ? -10 : 0,
    })),
    validFor: (word) => /^[@$]?\w+$/.test(word) && !isWhole(word),
  };
}

/**
 * Puts text in place of the selection, and leaves the cursor so many characters before its end.
 * @param {EditorView} view
 * @param {string} text
 * @param {number} [back]
 */
export function insert(view, text, back = 0) {
  const { from, to } = view.state.selection.main;
  view.dispatch({ changes: { from, to, insert: text }, selection: { anchor: from + text.length - back } });
}
