// The shapes of the server's replies. Each is a Java record of the same name, unless a comment names another.

/** Keys and indexes that lead to a value. */
type Path = (string | number)[];
/** A rule's fields as its file has them, or the values of a case. */
type Fields = Record<string, any>;
type Choice = { value: string; label: string };

type Problem = { severity: "error" | "warning"; code: string; message: string; place?: string };
type QuickFix = { title: string; changes: { from: number; to: number; insert: string }[] };
type FieldProblem = Problem & { field: Path; from: number; to: number; fix: QuickFix | null };

type SectionType = "study_rule" | "survey_rule" | "score" | "condition" | "validation" | "transition" | "script";
type Section = { id: string; type: SectionType; label: string; file: string };
type Row = { section: string; name: string; key: string; value: Fields; problems: Problem[] };
type SystemRule = { name: string; key: string; action: string; form: string; target: string; when: string };

/** RuleList. */
type Project = {
  kind: "study" | "survey" | "collection" | "journey" | "script";
  name: string;
  file: string;
  isReadOnly: boolean;
  isCopy: boolean;
  hasRestricted: boolean;
  showsRestricted: boolean;
  sections: Section[];
  rules: Row[];
  otherProblems: Problem[];
  choices: Record<string, Choice[]>;
};

/** `base` is the rule as it was saved when the edit began. */
type Draft = { section: string; original: string | null; name: string; value: Fields; base: Fields | null };

/** OutcomeView. */
type Outcome = {
  rule: string;
  action: string;
  subject: string | null;
  target: string | null;
  summary: string;
  fields: Fields;
};
type Step = { text: string; value: string; steps: Step[] };
type Explanation = { occasion: string; verdict: string; fired: boolean; hasFailed: boolean; steps: Step[] };
type Fault = { at: Path; message: string };
type Trial = { faults: Fault[]; outcomes: Outcome[]; runs: Explanation[]; need: string | null };
type InputField = { at: string[]; label: string; place: string; kind: string; choices: Choice[] };
type TrialForm = {
  fields: InputField[];
  places: Choice[];
  place: string;
  occasion: string;
  hasLists: boolean;
  given: Fields;
};
/** TrialForm.Choices. */
type Tried = { given: Fields; place: string; instances: number; isComplete: boolean };
type Checked = { problems: FieldProblem[]; form?: TrialForm; trial?: Trial };

/** Findings.Summary. */
type Findings = { read: string; counts: Record<string, number>; notes: string[] };

type BlockView = {
  name: string;
  heading: string;
  type: string;
  choices: { name: string; text: string; isOptional: boolean }[];
  fields: { least: number | null; most: number | null }[];
};
type SurveyView = {
  name: string;
  title: string;
  isRestricted: boolean;
  schedules: Record<string, string[]>;
  blocks: BlockView[];
};
type EventChoices = { codes: string[]; fieldsByState: Record<string, string[]> };

type Box = { x: number; y: number; width: number; height: number };
type Arrow = { name: string; from: string; to: string; cause: string; points: number[][]; label: Box };
type JourneyDiagram = {
  name: string;
  start: string;
  width: number;
  height: number;
  states: { name: string; isFinal: boolean; box: Box }[];
  arrows: Arrow[];
};

/** ScheduleView.Part. */
type Part = {
  path: string;
  label: string;
  exists: boolean;
  isAdded: boolean;
  status: string;
  date: string;
  didNotOccur: boolean;
  queries: number;
  next: string | null;
  children: Part[];
};
type ItemView = {
  path: string;
  field: InputField;
  value: string;
  unitField: InputField | null;
  unit: string;
  isRequired: boolean;
  isDerived: boolean;
  isDisabled: boolean;
};
type FormRow = { path: string; sequence: number; exists: boolean; items: ItemView[] };
type FormView = {
  path: string;
  label: string;
  status: string;
  isLeftBlank: boolean;
  groups: { name: string; label: string; repeats: boolean; next: number; rows: FormRow[] }[];
  links: { path: string; isLinked: boolean }[];
};
/** ScratchCasebook.View. */
type CasebookView = {
  subject: string;
  status: string;
  isFromData: boolean;
  schedule: Part[];
  form: FormView | null;
  outcomes: Outcome[];
  raised: Outcome[];
  closed: Outcome[];
};
type CasebookChange = (operation: string, path: string, argument?: Fields | string) => Promise<void>;

/** FileOperations.state. */
type Opened = { project: Project; surveys: SurveyView[]; events: EventChoices };

/** What every view is given. */
type Workspace = Opened & {
  /** Grows each time that the files are read, so that a view knows to ask again. */
  version: number;
  /** Null without data, and until the rules have run on it. */
  findings: Findings | null;
  drafts: Record<string, Draft>;
  setDraft: (id: string, draft: Draft | null) => void;
  /** Hands the unsaved edits over to the file that a workbook was saved as, except the one that was saved with it. */
  moveDraftsTo: (file: string, saved: Draft | null) => void;
  setOpened: (opened: Opened) => void;
  /** Says what has just happened, in a passing message. */
  tell: (message: string, isError?: boolean) => void;
};
