import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** @typedef {{ inComment: boolean, inWords: boolean }} State */

/** Only for colour. The server's own parser finds every problem. */
const TOKENS = /** @type {[RegExp, string][]} */ ([
  [/^#define\b/i, "keyword"],
  [/^\/\/.*/, "comment"],
  [/^("[^"]*"?|'[^']*'?|“[^”]*”?)/, "string"],
  [/^[@$](?:[\p{L}\p{N}_.]|\[[^\]]*\]|\/(?=\p{L}))*/u, "propertyName"],
  [/^\d+(\.\d+)?/, "number"],
  [/^(true|false)\b/i, "number"],
  [/^[\p{L}_][\p{L}\p{N}_]*(?=\s*\()/u, "keyword"],
  [/^[\p{L}_][\p{L}\p{N}_.]*/u, "variableName"],
]);

/**
 * @param {import("@codemirror/language").StringStream} stream
 * @param {State} state
 */
function formulaToken(stream, state) {
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) {
      stream.skipToEnd();
    }
    return "comment";
  }
  const found = TOKENS.find(([pattern]) => stream.match(pattern));
  if (!found) {
    stream.next();
  }
  return found?.[1] ?? null;
}

/**
 * A message is words, with formulas between double braces.
 * @type {typeof formulaToken}
 */
function messageToken(stream, state) {
  if (stream.match(state.inWords ? "{{" : "}}")) {
    state.inWords = !state.inWords;
    return "keyword";
  }
  if (state.inWords) {
    stream.next();
    return null;
  }
  return formulaToken(stream, state);
}

const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "token-function" },
    { tag: tags.propertyName, class: "token-path" },
    { tag: tags.string, class: "token-text" },
    { tag: tags.number, class: "token-number" },
    { tag: tags.comment, class: "token-comment" },
  ]),
);

/** @param {typeof formulaToken} token */
const language = (token) => [
  StreamLanguage.define({ startState: () => ({ inComment: false, inWords: true }), token }),
  COLOURS,
];

export const FORMULA = language(formulaToken);
export const MESSAGE = language(messageToken);
