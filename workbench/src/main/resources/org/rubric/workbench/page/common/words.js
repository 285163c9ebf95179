/** What each action is called on the screen, by its key in a file or its word in an outcome. */
const ACTIONS = new Map([
  ["query", "Open Query"],
  ["derive", "Set Derived Value"],
  ["set_status", "Set Subject Status"],
  ["override_review", "Override Review Plan"],
  ["protocol_deviation", "Create Protocol Deviation"],
  ["ready_to_randomize", "Ready to Randomize"],
  ["add_event_groups", "Add Event Group"],
  ["add_events", "Add Event"],
  ["add_forms", "Add Form"],
  ["notify", "Notification"],
]);

/** @param {string} word */
export const actionName = (word) =>
  ACTIONS.get(word) ?? word.replaceAll("_", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

/**
 * @param {number} number
 * @param {string} one
 * @param {string} [many]
 */
export const count = (number, one, many = `${one}s`) => `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

/**
 * The server's messages start in lower case, because the command line puts "error:" before them.
 * @param {string} message
 */
export const sentence = (message) => message.replace(/^[a-z](?=[a-z]*,? )/, (letter) => letter.toUpperCase());

/** @param {string} path */
export const fileName = (path) => path.replace(/.*[/\\]/, "");

/** @param {string} datetime */
export const shortTime = (datetime) => datetime.replace("T", " ").replace(/(:\d\d):00Z$/, "$1");

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/**
 * A datetime so many milliseconds later. Text that is no datetime counts as the start of a test participant's first day.
 * @param {string} datetime
 * @param {number} milliseconds
 */
export function later(datetime, milliseconds) {
  const start = Date.parse(datetime) || Math.floor(Date.now() / DAY) * DAY + 9 * HOUR;
  return new Date(start + milliseconds).toISOString().replace(".000Z", "Z");
}
