import { useEffect, useState } from "preact/hooks";
import { Casebook } from "./casebook/casebook.js";
import { call, callWithFiles, download, messageOf } from "./common/api.js";
import { Badge, Checkbox, ErrorNotice, FileButton } from "./common/controls.js";
import { goTo, linkTo, store, useReply, useRoute, useStored } from "./common/hooks.js";
import { html } from "./common/html.js";
import { withValue } from "./common/values.js";
import { fileName, sentence } from "./common/words.js";
import { RuleEditor } from "./editor/editor.js";
import { Journeys } from "./journey/journeys.js";
import { Results } from "./results.js";
import { RuleList } from "./rules/list.js";
import { Start } from "./start.js";
import { SurveyPreview } from "./survey/preview.js";

const RULES = { route: "rules", title: "Rules", view: RuleList };
const RESULTS = { route: "results", title: "Tests and reports", view: Results };
const SURVEYS = { route: "preview", title: "Survey Preview", view: SurveyPreview };
const TABS = {
  study: [RULES, { route: "casebook", title: "Casebook", view: Casebook }, RESULTS],
  survey: [RULES, SURVEYS, RESULTS],
  collection: [RULES, SURVEYS, RESULTS],
  journey: [RULES, { route: "journey", title: "Journey", view: Journeys }, RESULTS],
  script: [RULES, RESULTS],
};

const MESSAGE_MILLISECONDS = 5000;

export function App() {
  const route = useRoute();
  const [state, setState] = useState({ opened: /** @type {Opened | null} */ (null), version: 0 });
  const [error, setError] = useState(/** @type {string | null} */ (null));
  const [message, setMessage] = useState({ text: "", isError: false });

  /** @param {Opened} opened */
  function setOpened(opened) {
    setError(null);
    setState(({ version }) => ({ opened: opened.project ? opened : null, version: version + 1 }));
  }

  function load() {
    call("project").then(setOpened, (failure) => setError(messageOf(failure)));
  }

  useEffect(load, []);
  useEffect(() => {
    const timer = setTimeout(
      () => setMessage({ text: "", isError: false }),
      MESSAGE_MILLISECONDS * (message.isError ? 3 : 1),
    );
    return () => clearTimeout(timer);
  }, [message]);

  /** @type {Workspace["tell"]} */
  const tell = (text, isError = false) => setMessage({ text, isError });

  /** @param {Opened} opened */
  function openOther(opened) {
    setOpened(opened);
    goTo("rules");
  }

  const { opened, version } = state;
  return html`
    ${
      opened && route[0] !== "open"
        ? html`<${ProjectPage} key=${opened.project.file} ...${{ opened, version, route, setOpened, tell }} />`
        : html`<header class="top"><${Brand} /></header>
            <main>
              ${
                version === 0 && !error
                  ? html`<p class="empty">Opening…</p>`
                  : html`<${Start} project=${opened?.project} error=${error} onRetry=${load} onOpen=${openOther} />`
              }
            </main>`
    }
    <div class="toast" role="status">
      ${message.text && html`<p class=${message.isError ? "error" : ""}>${sentence(message.text)}</p>`}
    </div>
  `;
}

const Brand = () => html`<span class="brand"><img src="icon.svg" alt="" width="20" height="20" />Rubric</span>`;

/**
 * @param {{ opened: Opened, version: number, route: string[] } & Pick<Workspace, "setOpened" | "tell">} props
 */
function ProjectPage({ opened, version, route, setOpened, tell }) {
  const { project } = opened;
  const [drafts, setDrafts] = useStored(`drafts ${project.file}`, /** @type {Record<string, Draft>} */ ({}));
  const run = useReply("findings", {}, version);
  useEffect(() => {
    document.title = `${project.name} – Rubric workbench`;
  }, [project.name]);

  /** @type {Workspace} */
  const workspace = {
    ...opened,
    version,
    findings: run.data?.findings ?? null,
    drafts,
    setDraft: (id, draft) => setDrafts((all) => withValue(all, [id], draft ?? undefined)),
    moveDraftsTo: (file, saved) =>
      store(
        `drafts ${file}`,
        Object.fromEntries(Object.entries(drafts).filter(([, draft]) => draft.name !== saved?.name)),
      ),
    setOpened,
    tell,
  };
  /** @param {unknown} failure */
  const report = (failure) => tell(messageOf(failure), true);
  const tabs = TABS[project.kind];
  const tab = tabs.find((each) => each.route === route[0]) ?? RULES;

  return html`
    <header class="top">
      <${Brand} />
      <span class="project" title=${project.file}>
        <strong>${project.name}</strong><span class="muted">${fileName(project.file)}</span>
        ${project.isReadOnly && html`<${Badge}>Read only<//>`}
      </span>
      <nav aria-label="Views">
        ${tabs.map((each) => html`<a href=${linkTo(each.route)} aria-current=${each === tab ? "page" : undefined}>${each.title}</a>`)}
      </nav>
      <span class="muted" id="data-read"
        >${!run.isCurrent ? "Running the rules…" : workspace.findings && `Data: ${workspace.findings.read}`}</span
      >
      ${
        project.hasRestricted &&
        html`<${Checkbox}
          label="Show restricted surveys"
          checked=${project.showsRestricted}
          onChange=${(/** @type {boolean} */ shows) => call("show-restricted", { shows }).then(setOpened, report)}
        />`
      }
      <${FileButton}
        label=${workspace.findings ? "Other data…" : "Add data…"}
        onFiles=${(/** @type {File[]} */ files) => callWithFiles("add-data", files).then(setOpened, report)}
      />
      <button title="Read the rules and the data again" onClick=${() => call("reload").then(setOpened, report)}>
        Reload
      </button>
      <a class="button" href=${linkTo("open")}>Open…</a>
    </header>
    <main>
      ${project.isCopy && !project.isReadOnly && html`<${CopyNotice} project=${project} onError=${report} />`}
      ${tab === RULES && route[0] !== "rule" && html`<${ErrorNotice} error=${run.error} />`}
      ${
        route[0] === "rule"
          ? html`<${RuleEditor} key=${route[1]} id=${route[1]} workspace=${workspace} />`
          : html`<${tab.view} route=${route.slice(1)} workspace=${workspace} />`
      }
    </main>
  `;
}

/** @param {{ project: Project, onError: (error: unknown) => void }} props */
function CopyNotice({ project, onError }) {
  const sectionsByFile = new Map(project.sections.map((section) => [section.file, section.id]));
  return html`<p class="strip">
    This is a temporary copy, which is deleted when the workbench stops. To keep what you save, download
    ${[...sectionsByFile].map(
      ([file, section]) =>
        html` <button class="link" onClick=${() => download("download-rules", { section }).catch(onError)}>
          ${file}
        </button>`,
    )}
  </p>`;
}
