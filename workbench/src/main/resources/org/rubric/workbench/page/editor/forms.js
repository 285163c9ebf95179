// Which boxes the editor shows for each type of rule. What the values mean, and whether they are right, only the server knows.

/**
 * @typedef {object} FieldSpec
 * @property {Path} at the keys of the value within the rule
 * @property {string} label
 * @property {"formula" | "expression" | "path" | "message" | "text" | "select" | "flag" | "list" | "pairs" | "rows" | "steps"} type
 * @property {boolean} [required] whether its key stays in the rule while it is empty
 * @property {Choice[] | string} [choices] or the name of a list that the project has
 * @property {boolean} [usual] what a flag is when its key is left out
 * @property {FieldSpec["type"]} [of] the type of a list's elements
 * @property {FieldSpec[]} [columns] the fields of each row
 * @property {string} [noun] what one element is called
 *
 * @typedef {{ key: string, label?: string, empty: Fields, fields: FieldSpec[] }} ActionSpec
 * @typedef {{ noun: string, empty: Fields, properties: FieldSpec[], options?: FieldSpec[], main: FieldSpec[],
 *   actionLabel?: string, actions: ActionSpec[], after?: FieldSpec[] }} RuleForm
 */

/** @type {(at: string, label: string, type: FieldSpec["type"], more?: Partial<FieldSpec>) => FieldSpec} */
const optional = (at, label, type, more = {}) => ({ at: at.split("."), label, type, ...more });

/** @type {typeof optional} */
const required = (at, label, type, more = {}) => optional(at, label, type, { required: true, ...more });

/** @param {Record<string, string>} labels */
const choices = (labels) => Object.entries(labels).map(([value, label]) => ({ value, label }));

/** @type {(key: string, label: string) => ActionSpec} */
const named = (key, label) => ({ key, empty: { [key]: "" }, fields: [required(key, label, "text")] });

/** @type {(key: string, label: string, noun: string) => ActionSpec} */
const paths = (key, label, noun) => ({
  key,
  empty: { [key]: [""] },
  fields: [required(key, label, "list", { of: "path", noun })],
});

const DESCRIPTION = optional("description", "Description", "text");
const BLANKS = optional("blanks", "Blank Handling", "select", {
  choices: choices({ "": "As null", as_zero: "As zero" }),
});

/** @type {ActionSpec[]} */
const STUDY_ACTIONS = [
  {
    key: "query",
    empty: { query: { target: "", message: "" } },
    fields: [required("query.target", "Item to query", "path"), required("query.message", "Query text", "message")],
  },
  {
    key: "derive",
    empty: { derive: "", value: "" },
    fields: [required("derive", "Derived item", "path"), required("value", "Value", "formula")],
  },
  paths("disable", "Items and item groups", "item"),
  paths("add_event_groups", "Event groups", "event group"),
  paths("add_events", "Events", "event"),
  paths("add_forms", "Forms", "form"),
  {
    key: "set_status",
    empty: { set_status: { status: "" } },
    fields: [
      required("set_status.status", "Subject status", "select", { choices: "statuses" }),
      optional("set_status.date", "Status date", "expression"),
    ],
  },
  named("add_assessment", "Assessment"),
  {
    key: "send_email",
    empty: { send_email: { to: [""], title: "", message: "" } },
    fields: [
      required("send_email.to", "To", "list", { of: "text", noun: "recipient" }),
      required("send_email.title", "Subject", "message"),
      required("send_email.message", "Message", "message"),
    ],
  },
  {
    key: "override_review",
    empty: { override_review: { task: "", plan: "" } },
    fields: [
      required("override_review.task", "Review task", "text"),
      required("override_review.plan", "Review plan", "text"),
    ],
  },
  {
    key: "protocol_deviation",
    empty: { protocol_deviation: { summary: "" } },
    fields: [
      required("protocol_deviation.summary", "Summary", "message"),
      optional("protocol_deviation.target", "Item", "path"),
      optional("protocol_deviation.category", "Category", "text"),
      optional("protocol_deviation.subcategory", "Subcategory", "text"),
      optional("protocol_deviation.severity", "Severity", "text"),
      optional("protocol_deviation.date", "Date", "expression"),
      optional("protocol_deviation.description", "Details", "message"),
    ],
  },
  { key: "ready_to_randomize", empty: { ready_to_randomize: true }, fields: [] },
  named("assign_arm", "Arm"),
  named("assign_cohort", "Cohort"),
  named("assign_substudy", "Substudy"),
];

const COMPARISON = required("operation", "Operation", "select", {
  choices: ["==", "!=", "<", "<=", ">", ">=", "INCLUDES", "NOT_INCLUDES"].map((value) => ({ value, label: value })),
});

/** @type {(key: string, label: string, answer: Fields, field: FieldSpec) => ActionSpec} */
const single = (key, label, answer, field) => ({
  key,
  label,
  empty: { type: "single", blockName: "", operation: "==", ...answer },
  fields: [required("blockName", "Block", "path"), COMPARISON, field],
});

/** @type {Record<SectionType, RuleForm>} */
export const FORMS = {
  study_rule: {
    noun: "rule",
    empty: { when: "", ...STUDY_ACTIONS[0].empty },
    properties: [
      optional("status", "Status", "select", {
        choices: choices({ "": "Active", inactive: "Inactive", archived: "Archived", invalid: "Invalid" }),
      }),
      optional("form", "Form", "select", { choices: "forms" }),
      optional("event_group", "Event Group", "select", { choices: "eventGroups" }),
      BLANKS,
      DESCRIPTION,
    ],
    options: [
      optional("within_event_group", "Within Current Event Group", "flag"),
      optional("on_event_group_creation", "Evaluate on Event Group Creation", "flag"),
      optional("post_save", "Post-save Rule", "flag"),
      optional("reciprocal", "Reciprocal", "flag", { usual: true }),
      optional("skip_intentional_blanks", "Skip Intentional Blanks", "flag", { usual: true }),
      optional("reads_one_event_group", "Reads One Event Group", "flag"),
      optional("add_within", "Dynamic Scope", "select", {
        choices: choices({ "": "Global", event_group: "Event Group", event: "Event" }),
      }),
      optional("events", "Only at these events", "list", { of: "path", noun: "event" }),
      optional("sort_events_by", "Sort Events By", "select", {
        choices: choices({ "": "Event Date", schedule: "Schedule" }),
      }),
    ],
    main: [optional("when", "Expression", "formula")],
    actionLabel: "Rule Action",
    actions: STUDY_ACTIONS,
  },
  survey_rule: {
    noun: "rule",
    empty: { trigger: "", notify: { to: [""], message: "" } },
    properties: [BLANKS, DESCRIPTION],
    main: [
      required("trigger", "Trigger", "path"),
      optional("precondition", "Precondition", "expression"),
      optional("when", "Expression", "formula"),
    ],
    actionLabel: "Rule Action",
    actions: [
      {
        key: "notify",
        empty: { notify: { to: [""], message: "" } },
        fields: [
          required("notify.to", "To", "list", { of: "text", noun: "recipient" }),
          required("notify.message", "Message", "message"),
        ],
      },
      {
        key: "criteria_check",
        empty: { criteria_check: { outputs: {} } },
        fields: [optional("criteria_check.outputs", "Outputs", "pairs", { noun: "output" })],
      },
    ],
  },
  score: {
    noun: "score",
    empty: { label: "", display: true, function: "" },
    properties: [required("label", "Label", "text"), required("display", "Display to sites", "flag", { usual: true })],
    main: [
      required("function", "Function", "formula"),
      optional("result", "Results", "rows", {
        noun: "result",
        columns: [required("condition", "Condition", "expression"), required("value", "Text", "text")],
      }),
    ],
    actions: [],
  },
  condition: {
    noun: "display condition",
    empty: { type: "single", blockName: "", operation: "==", answer: { type: "name", name: "" } },
    properties: [],
    main: [],
    actionLabel: "Tests",
    actions: [
      single(
        "answer.name",
        "A chosen answer",
        { answer: { type: "name", name: "" } },
        required("answer.name", "Answer", "path"),
      ),
      single(
        "answer.number",
        "A number",
        { answer: { type: "number", number: "" } },
        required("answer.number", "Number", "text"),
      ),
      single(
        "answer.value",
        "A date or a time",
        { answer: { type: "static", value: "" } },
        required("answer.value", "Date or time", "text"),
      ),
      single(
        "optionalAnswer",
        "An optional answer",
        { optionalAnswer: { name: "" } },
        required("optionalAnswer.name", "Optional answer", "path"),
      ),
      {
        key: "conditions",
        label: "Other conditions",
        empty: { type: "compound", operation: "AND", conditions: [""] },
        fields: [
          required("operation", "Operation", "select", { choices: choices({ AND: "AND", OR: "OR" }) }),
          required("conditions", "Conditions", "list", { of: "path", noun: "condition" }),
        ],
      },
    ],
  },
  validation: {
    noun: "validation",
    empty: { function: "" },
    properties: [],
    main: [required("function", "Function", "formula")],
    actions: [],
  },
  transition: {
    noun: "transition",
    empty: { signal: "", to: "" },
    properties: [required("to", "Next state", "path")],
    main: [],
    actionLabel: "Fires on",
    actions: [
      { key: "signal", label: "A signal", empty: { signal: "" }, fields: [required("signal", "Signal", "formula")] },
      {
        key: "after",
        label: "A time in the state",
        empty: { after: "1 day" },
        fields: [required("after", "After", "text")],
      },
      {
        key: "after_start",
        label: "A time since the start",
        empty: { after_start: "1 day" },
        fields: [required("after_start", "After", "text")],
      },
    ],
    after: [optional("condition", "Condition", "expression"), optional("do", "Actions", "steps", { noun: "action" })],
  },
  script: {
    noun: "formula",
    empty: { formula: "" },
    properties: [],
    main: [required("formula", "Expression", "formula")],
    actions: [],
  },
};

/** What a transition can do. */
export const VERBS =
  "send_message add_card add_task add_tag remove_tag add_group remove_group set_extra set_var start_journey".split(" ");
