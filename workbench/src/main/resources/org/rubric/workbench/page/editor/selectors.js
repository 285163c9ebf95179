import { useLayoutEffect, useState } from "preact/hooks";
import { choicesOf, Dialog, ErrorNotice, Select, TextInput } from "../common/controls.js";
import { useReply } from "../common/hooks.js";
import { html } from "../common/html.js";
import { grouped } from "../common/values.js";
import { count } from "../common/words.js";

/**
 * Moves through the results with the arrow keys. Enter in the search box takes the first.
 * @param {() => void} takeFirst
 * @param {KeyboardEvent} event
 */
function onKeyDown(takeFirst, event) {
  const stops = /** @type {HTMLElement[]} */ ([
    .../** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("input, .results button"),
  ]);
  const index = stops.findIndex((stop) => stop === event.target);
  if (index >= 0 && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
    event.preventDefault();
    stops[index + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
  } else if (index === 0 && event.key === "Enter") {
    event.preventDefault();
    takeFirst();
  }
}

/**
 * The handler of a selector's keys. Enter waits for the results of what has been typed.
 * @param {boolean} isCurrent
 * @param {() => void} takeFirst
 */
function useKeys(isCurrent, takeFirst) {
  const [isWaiting, setWaiting] = useState(false);
  useLayoutEffect(() => {
    if (isWaiting && isCurrent) {
      setWaiting(false);
      takeFirst();
    }
  });
  return (/** @type {KeyboardEvent} */ event) => onKeyDown(() => setWaiting(true), event);
}

/** @param {{ version: number, onInsert: (text: string, back: number) => void, onClose: () => void }} props */
export function FunctionSelector({ version, onInsert, onClose }) {
  const [search, setSearch] = useState("");
  const [topic, setTopic] = useState("");
  const reply = useReply("functions", {}, version);
  /** @type {{ name: string, topic: string, usage: string, help: string }[]} */
  const all = reply.data?.functions ?? [];
  const wanted = search.trim().toLowerCase();
  const inTopic = all.filter((each) => !topic || each.topic === topic);
  const shown = new Set([
    ...inTopic.filter((each) => each.name.toLowerCase().startsWith(wanted)),
    ...inTopic.filter((each) => each.name.toLowerCase().includes(wanted)),
    ...inTopic.filter((each) => `${each.name} ${each.help}`.toLowerCase().includes(wanted)),
  ]);
  /** @param {{ name: string, usage: string }} chosen */
  const insert = ({ name, usage }) => onInsert(`${name}()`, usage.endsWith("()") ? 0 : 1);
  const keys = useKeys(reply.isCurrent, () => [...shown].slice(0, 1).forEach(insert));
  const topics = [{ value: "", label: "All types" }, ...choicesOf([...new Set(all.map((each) => each.topic))].sort())];

  return html`<${Dialog} title="Function Selector" wide onClose=${onClose}>
    <div class="selector" onKeyDown=${keys}>
      <div class="line">
        <${TextInput}
          class="grow"
          aria-label="Search functions"
          placeholder="Search functions"
          value=${search}
          onInput=${setSearch}
        />
        <${Select} aria-label="Type of function" value=${topic} choices=${topics} onChange=${setTopic} />
      </div>
      <${ErrorNotice} error=${reply.error} />
      <div class="results">
        ${[...shown].map(
          (each) =>
            html`<button key=${each.name} onClick=${() => insert(each)}>
              <code>${each.usage}</code><span class="muted">${each.help}</span>
            </button>`,
        )}
        ${reply.data && shown.size === 0 && html`<p class="empty">No function matches.</p>`}
      </div>
    </div>
  <//>`;
}

const SCOPES = [
  { value: "own", label: "This Form" },
  { value: "all", label: "All Forms" },
];

/** @param {{ workspace: Workspace, draft: Draft, onInsert: (text: string) => void, onClose: () => void }} props */
export function ItemSelector({ workspace, draft, onInsert, onClose }) {
  const [search, setSearch] = useState("");
  const [scope, setScope] = useState(draft.value.form ? "own" : "all");
  const reply = useReply("items", { draft, search, inAllForms: scope === "all" }, workspace.version);
  /** @type {{ group: string, name: string, label: string, type: string, path: string }[]} */
  const items = reply.data?.items ?? [];
  const keys = useKeys(reply.isCurrent, () => items.length > 0 && onInsert(items[0].path));

  return html`<${Dialog} title="Item Selector" wide onClose=${onClose}>
    <div class="selector" onKeyDown=${keys} aria-busy=${!reply.isCurrent}>
      <div class="line">
        <${TextInput}
          class="grow"
          aria-label="Search items"
          placeholder="Search names and labels"
          value=${search}
          onInput=${setSearch}
        />
        ${draft.value.form && html`<${Select} aria-label="Search in" value=${scope} choices=${SCOPES} onChange=${setScope} />`}
      </div>
      <${ErrorNotice} error=${reply.error} />
      <div class="results">
        ${grouped(items, (item) => item.group).map(
          ([group, members]) =>
            html`<h3 class="section">${group}</h3>
              ${members.map(
                (item) =>
                  html`<button key=${item.path} class="item" title=${item.path} onClick=${() => onInsert(item.path)}>
                    <code>${item.name}</code><span>${item.label === item.name ? "" : item.label}</span
                    ><span class="muted">${item.type}</span>
                  </button>`,
              )}`,
        )}
        ${reply.data && items.length === 0 && html`<p class="empty">No item matches.</p>`}
        ${reply.data?.count > items.length && html`<p class="empty">Search to narrow these ${count(reply.data.count, "item")}.</p>`}
      </div>
    </div>
  <//>`;
}
