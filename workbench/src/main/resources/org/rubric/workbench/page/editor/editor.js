import { useLayoutEffect, useRef } from "preact/hooks";
import { messageOf } from "../common/api.js";
import { Badge, ErrorNotice, Labelled, Select, TextInput } from "../common/controls.js";
import { goTo, linkTo, store, useReply, useStored } from "../common/hooks.js";
import { html } from "../common/html.js";
import { same, startsWith, withValue } from "../common/values.js";
import { actionName, count } from "../common/words.js";
import { actionOf, draftOf, formOf, idOf, isChanged, startDraft } from "./drafts.js";
import { Field } from "./fields.js";
import { OnData } from "./on-data.js";
import { Problems } from "./problems.js";
import { useSaving, withStatus } from "./saving.js";
import { NOTHING_TRIED, TryIt } from "./try-it.js";

/** @param {{ id: string, workspace: Workspace }} props */
export function RuleEditor({ id, workspace }) {
  const row = workspace.project.rules.find((each) => idOf(each) === id);
  const draft = workspace.drafts[id] ?? (row && draftOf(row));
  return draft
    ? html`<${OpenRule} ...${{ id, row, draft, workspace }} />`
    : html`<p class="empty">The file has no such rule. <a href=${linkTo("rules")}>Back to the rules</a></p>`;
}

/** @param {{ id: string, row?: Row, draft: Draft, workspace: Workspace }} props */
function OpenRule({ id, row, draft, workspace }) {
  const { project } = workspace;
  const form = formOf(project, draft.section);
  const [tried, setTried] = useStored(`tried ${project.file} ${id}`, NOTHING_TRIED);
  const check = useReply("check", { draft, tried }, workspace.version);
  const saving = useSaving(workspace);
  const latest = useRef(draft);
  latest.current = draft;
  const heading = useRef(/** @type {HTMLElement | null} */ (null));
  /** @type {FieldProblem[]} */
  const problems = check.data?.problems ?? [];
  const errors = problems.filter((problem) => problem.severity === "error").length;
  const changed = isChanged(draft);

  /** @param {Draft} next */
  const update = (next) => workspace.setDraft(id, isChanged(next) ? next : null);

  /**
   * @param {Draft} version
   * @param {() => void} [then]
   */
  function save(version, then) {
    saving.save({
      draft: version,
      then: (opened) => {
        store(`tried ${opened.project.file} ${idOf(version)}`, tried);
        workspace.setDraft(id, null);
        if (!same(latest.current, draft)) {
          // What was typed while the file was being written is a further edit of the saved rule.
          const saved = opened.project.rules.find((each) => idOf(each) === idOf(version));
          workspace.setDraft(idOf(version), { ...latest.current, original: version.name, base: saved?.value ?? null });
        }
        if (location.hash === linkTo("rule", id)) {
          location.replace(linkTo("rule", idOf(version)));
        }
        workspace.tell(`Saved ${version.name}.`);
        then?.();
      },
    });
  }

  const isActive = (draft.value.status ?? "active") === "active";
  const canSave = (changed || project.isReadOnly) && !saving.isBusy;
  useLayoutEffect(() => heading.current?.focus(), []);
  useLayoutEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      if ((event.ctrlKey || event.metaKey) && event.key === "s") {
        event.preventDefault();
        if (canSave) {
          save(draft);
        }
      }
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });

  function discard() {
    workspace.setDraft(id, null);
    if (!row) {
      goTo("rules");
    }
  }

  function copyFormula() {
    navigator.clipboard.writeText(draft.value.value ?? draft.value.when ?? "").then(
      () => workspace.tell("Copied the formula, to paste into Vault."),
      (error) => workspace.tell(messageOf(error), true),
    );
  }

  /** @type {import("./fields.js").Editing} */
  const editing = {
    workspace,
    draft,
    problems,
    isCurrent: check.isCurrent,
    set: (at, value) =>
      update(
        at[0] === "status"
          ? withStatus(draft, /** @type {string | undefined} */ (value))
          : { ...draft, value: withValue(draft.value, at, value) },
      ),
  };
  // Some warnings compare a rule with the others, and so come only from the check of the whole file.
  const ofFile =
    changed || !check.data
      ? []
      : (row?.problems ?? []).filter((saved) => !problems.some((own) => own.code === saved.code));

  return html`
    <div class="bar page">
      <a href=${linkTo("rules")}>Rules</a><span class="muted" aria-hidden="true">›</span>
      <h1 tabindex="-1" ref=${heading}>${draft.name || "No name"}</h1>
      ${changed && html`<${Badge} tone="info">Unsaved<//>`}
      <span role="status" id="syntax">
        ${
          check.data &&
          (problems.length === 0
            ? html`<${Badge} tone="good">No problems<//>`
            : html`<${Badge} tone=${errors ? "error" : "warning"}
                >${errors ? count(errors, "error") : count(problems.length, "warning")}<//
              >`)
        }
      </span>
      <span class="end"></span>
      ${project.kind === "study" && html`<button onClick=${copyFormula}>Copy formula</button>`}
      ${
        project.kind !== "script" &&
        html`<button
          onClick=${() => goTo("rule", startDraft(workspace, draft.section, `${draft.name}_copy`, draft.value))}
        >
          Copy rule
        </button>`
      }
      <button disabled=${!changed} onClick=${discard}>Discard changes</button>
      ${
        errors > 0 && isActive && project.kind === "study"
          ? html`<button
              class="primary"
              title="A rule with an error cannot be saved as active"
              onClick=${() => save(withStatus(draft, "inactive"))}
            >
              Save as inactive
            </button>`
          : html`<button
              class="primary"
              title="Ctrl+S"
              disabled=${!canSave || (errors > 0 && isActive)}
              onClick=${() => save(draft)}
            >
              ${project.isReadOnly ? "Save as study.yaml" : "Save"}
            </button>`
      }
    </div>
    <div class="columns">
      <div class="column">
        <${ErrorNotice} error=${check.error} />
        <${RuleFields} ...${{ form, editing, update, ofFile }} />
        ${workspace.findings && html`<${OnData} workspace=${workspace} draft=${draft} savedKey=${row?.key ?? ""} hasErrors=${errors > 0} />`}
      </div>
      <div class="column side">
        <${TryIt}
          ...${{ workspace, draft, tried, setTried }}
          checked=${check.data}
          isCurrent=${check.isCurrent}
          saveFirst=${changed ? (/** @type {() => void} */ then) => save(draft, then) : null}
        />
      </div>
    </div>
    ${saving.dialog}
  `;
}

/**
 * @param {{ form: import("./forms.js").RuleForm, editing: import("./fields.js").Editing, update: (draft: Draft) => void,
 *   ofFile: Problem[] }} props
 */
function RuleFields({ form, editing, update, ofFile }) {
  const { draft, problems, workspace } = editing;
  const action = actionOf(form, draft.value);
  const { options = [], after = [] } = form;
  const all = [...form.properties, ...options, ...form.main, ...(action?.fields ?? []), ...after];
  const unplaced = problems.filter((problem) => !all.some((spec) => startsWith(problem.field, spec.at)));
  // A derivation is its value, and needs no condition.
  const main =
    action?.key === "derive"
      ? [{ ...form.main[0], label: "Only when (optional)", type: /** @type {const} */ ("expression") }]
      : form.main;

  /** @param {import("./forms.js").FieldSpec[]} specs */
  const fields = (specs) =>
    specs.map((spec) => html`<${Field} key=${spec.at.join()} spec=${spec} editing=${editing} />`);

  /** @param {string} key */
  function chooseAction(key) {
    const kept = Object.entries(draft.value).filter(
      ([name, value]) => !Object.hasOwn(action?.empty ?? {}, name) && value !== "",
    );
    update({
      ...draft,
      value: { ...Object.fromEntries(kept), ...form.actions.find((each) => each.key === key)?.empty },
    });
  }

  return html`
    ${(unplaced.length > 0 || ofFile.length > 0) && html`<div class="card"><${Problems} problems=${[...unplaced, ...ofFile]} /></div>`}
    ${
      draft.value.status === "invalid" &&
      editing.isCurrent &&
      problems.every((problem) => problem.severity !== "error") &&
      html`<p class="notice">This rule has no error now. Set its status to Active and save, so that it runs.</p>`
    }
    ${
      workspace.project.kind !== "script" &&
      html`<section class="card" aria-label="Properties">
        <div class="properties">
          <div class="field wide">
            <${Labelled} label="Name"
              ><${TextInput} value=${draft.name} onInput=${(/** @type {string} */ name) => update({ ...draft, name })}
            /><//>
          </div>
          ${fields(form.properties)}
        </div>
        ${
          options.length > 0 &&
          html`<details open=${options.some((spec) => spec.at[0] in (draft.base ?? {}))}>
            <summary>More properties</summary>
            <div class="options">${fields(options)}</div>
          </details>`
        }
      </section>`
    }
    ${main.length > 0 && html`<section class="card" aria-label="Condition">${fields(main)}</section>`}
    ${
      form.actions.length > 0 &&
      html`<section class="card" aria-label="Action">
        <div class="short">
          <${Labelled} label=${form.actionLabel}>
            <${Select}
              value=${action?.key ?? ""}
              choices=${form.actions.map((each) => ({ value: each.key, label: each.label ?? actionName(each.key) }))}
              onChange=${chooseAction}
            />
          <//>
        </div>
        ${fields([...(action?.fields ?? []), ...after])}
      </section>`
    }
  `;
}
