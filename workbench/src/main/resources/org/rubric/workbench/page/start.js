import { useEffect, useState } from "preact/hooks";
import { call, callWithFiles } from "./common/api.js";
import { ErrorNotice, FileButton } from "./common/controls.js";
import { linkTo, useReply, useWork } from "./common/hooks.js";
import { html } from "./common/html.js";

/**
 * The examples, and the place to drop files.
 * @param {{ project?: Project, error: string | null, onRetry: () => void, onOpen: (opened: Opened) => void }} props
 */
export function Start({ project, error, onRetry, onOpen }) {
  /** @type {{ folder: string, title: string, description: string }[]} */
  const examples = useReply("examples", {}, 0).data?.examples ?? [];
  const work = useWork();
  const [isOver, setOver] = useState(false);

  /** @param {File[]} files */
  const openFiles = (files) => work.run(async () => onOpen(await callWithFiles("open-dropped", files)));

  // The whole window takes the drop, because a file that misses would otherwise replace the page.
  useEffect(() => {
    /** @param {DragEvent} event */
    function onDrag(event) {
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop" && event.dataTransfer?.files.length) {
        openFiles([...event.dataTransfer.files]);
      }
    }
    const types = /** @type {const} */ (["dragover", "dragleave", "drop"]);
    types.forEach((type) => addEventListener(type, onDrag));
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, []);

  return html`<div class="start">
    ${project && html`<a href=${linkTo("rules")}>← Back to ${project.name}</a>`}
    <h1>Open your rules</h1>
    <${ErrorNotice} error=${work.error ?? error} />
    ${error && !work.error && html`<p><button onClick=${onRetry}>Read the file again</button></p>`}
    <div class="drop ${isOver ? "over" : ""}" aria-busy=${work.isBusy}>
      <strong>${work.isBusy ? "Opening…" : "Drop your files here"}</strong>
      <p class="muted">
        A Study Design Specification, a study.yaml, an ODM file, a survey, a collection or a journey. Drop its data with
        it to see the findings. Nothing leaves this computer.
      </p>
      <${FileButton} label="Choose files…" primary onFiles=${openFiles} />
    </div>
    ${examples.length > 0 && html`<h2>Or try an example</h2>`}
    <div class="examples">
      ${examples.map(
        ({ folder, title, description }) =>
          html`<button onClick=${() => work.run(async () => onOpen(await call("open-example", { folder })))}>
            <strong>${title}</strong><span class="muted">${description}</span>
          </button>`,
      )}
    </div>
  </div>`;
}
