import { useState } from "preact/hooks";
import { ApiError, call, messageOf } from "../common/api.js";
import { Dialog, ErrorNotice, Labelled, TextInput } from "../common/controls.js";
import { useWork } from "../common/hooks.js";
import { html } from "../common/html.js";
import { withValue } from "../common/values.js";
import { fileName } from "../common/words.js";
import { formOf, inOrder } from "./drafts.js";

/** @typedef {{ draft: Draft | null, orInvalid?: boolean, then?: (opened: Opened) => void }} Saving */

/**
 * Saves rules, and asks first where it must: if the file has changed on disk, or is one that is never written.
 * The caller draws `dialog`.
 * @param {Workspace} workspace
 */
export function useSaving(workspace) {
  const [asked, setAsked] = useState(/** @type {{ saving: Saving, conflict?: string } | null} */ (null));
  const [isBusy, setBusy] = useState(false);
  const { project } = workspace;

  /**
   * @param {Saving} saving
   * @param {boolean} [afterChange]
   */
  async function save(saving, afterChange = false) {
    const draft = saving.draft && inOrder(formOf(project, saving.draft.section), saving.draft);
    if (project.isReadOnly) {
      setAsked({ saving: { ...saving, draft } });
      return;
    }
    setAsked(null);
    setBusy(true);
    try {
      const opened = await call("save", { draft, orInvalid: saving.orInvalid, afterChange });
      workspace.setOpened(opened);
      saving.then?.(opened);
    } catch (error) {
      if (error instanceof ApiError && error.isConflict) {
        setAsked({ saving, conflict: error.message });
      } else {
        workspace.tell(messageOf(error), true);
      }
    }
    setBusy(false);
  }

  const onClose = () => setAsked(null);
  const dialog =
    asked &&
    (asked.conflict
      ? html`<${Dialog} title="The file has changed" onClose=${onClose}>
          <p>${asked.conflict}</p>
          <p>
            If you save, your version of <strong>${asked.saving.draft?.name}</strong> replaces the one in the file.
            Every other change to the file stays.
          </p>
          <div class="line actions">
            <button onClick=${onClose}>Cancel</button>
            <button class="primary" onClick=${() => save(asked.saving, true)}>Save my version of this rule</button>
          </div>
        <//>`
      : html`<${SaveAsStudy} workspace=${workspace} saving=${asked.saving} onClose=${onClose} />`);
  return { save, dialog, isBusy };
}

/** @param {{ workspace: Workspace, saving: Saving, onClose: () => void }} props */
function SaveAsStudy({ workspace, saving, onClose }) {
  const [file, setFile] = useState("study.yaml");
  const work = useWork();

  /** @param {Event} event */
  function onSubmit(event) {
    event.preventDefault();
    work.run(async () => {
      const opened = await call("save-as-study", { file, draft: saving.draft });
      workspace.moveDraftsTo(opened.project.file, saving.draft);
      workspace.setOpened(opened);
      saving.then?.(opened);
      workspace.tell(`Saved as ${file}. From now on you are editing that file.`);
    });
  }

  return html`<${Dialog} title="Save as study.yaml" onClose=${onClose}>
    <form onSubmit=${onSubmit}>
      <p>
        Rubric never changes ${fileName(workspace.project.file)}. It writes the whole
        design${saving.draft && ", with your change,"} to a new file in the same folder.
      </p>
      <${Labelled} label="File name"><${TextInput} value=${file} onInput=${setFile} /><//>
      <${ErrorNotice} error=${work.error} />
      <div class="line actions">
        <button type="button" onClick=${onClose}>Cancel</button>
        <button class="primary" disabled=${work.isBusy}>Save</button>
      </div>
    </form>
  <//>`;
}

/**
 * The same rule with another status. An active rule needs none.
 * @param {Draft} draft
 * @param {string | undefined} status
 * @returns {Draft}
 */
export const withStatus = (draft, status) => ({
  ...draft,
  value: withValue(
    withValue(draft.value, ["status"], status),
    ["reason"],
    status === "invalid" ? draft.value.reason : undefined,
  ),
});
