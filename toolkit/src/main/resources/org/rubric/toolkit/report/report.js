"use strict";

const PAGE = 100;
const SHORT_PAGE = 25;
const MOST_PRINTED = 5000;
const FILTERED = ["Change", "Rule", "Site", "Form", "Action"];
const STYLES = {
  Subject: "short", Date: "short", Place: "code", Message: "prose", Details: "prose", "Values read": "code",
  Old: "prose", New: "prose",
};
const ALL = "all";
const NOT_ROUTINE = "not routine";

const byId = (id) => document.getElementById(id);
const digits = (number) => number.toLocaleString("en");
const { count, routine, columns } = JSON.parse(byId("data").textContent);
const collator = new Intl.Collator("en", { numeric: true });
// So that the table fits the page, some columns have no cells of their own: "Form label" goes under "Form", and "Details" under "Message".
const labelsOf = ({ heading }) => columns.find((other) => other.heading === (heading === "Message" ? "Details" : `${heading} label`));
const drawn = columns.filter((column) => !columns.some((other) => labelsOf(other) === column));
const textAt = (column, row) => column.texts[column.rows[row]];
const labelAt = (column, row) => (column.labels ? textAt(column.labels, row) : "");
const actions = columns.find((column) => column.heading === "Action");

// A finding is its index. A column holds each text once, so work on texts is done once for all the rows that share it.
let order = Array.from({ length: count }, (_, row) => row);
let matches = order;
let first = 0;

// Numbers come first, by their size.
function sortedTexts({ texts }) {
  const numbers = texts.map((text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : Infinity));
  return texts.map((_, index) => index).sort((a, b) => numbers[a] - numbers[b] || collator.compare(texts[a], texts[b]));
}

function sortBy(column, header) {
  const direction = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentNode.children) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  if (!column.ranks) {
    column.ranks = new Int32Array(column.texts.length);
    sortedTexts(column).forEach((index, rank) => (column.ranks[index] = rank));
  }
  const { ranks, rows } = column;
  order = order.slice().sort((a, b) => direction * (ranks[rows[a]] - ranks[rows[b]]));
  filter();
}

function hasWord(word) {
  const hits = columns.map((column) => {
    column.lower ??= column.texts.map((text) => text.toLowerCase());
    return column.lower.map((text) => text.includes(word));
  });
  return (row) => columns.some((column, index) => hits[index][column.rows[row]]);
}

function isChosen({ select, texts, rows }) {
  const choice = select.value;
  const hits = texts.map((text, index) => (choice === NOT_ROUTINE ? !routine.includes(text) : index === Number(choice)));
  return (row) => hits[rows[row]];
}

const chosen = () => columns.filter((column) => column.select && column.select.value !== ALL);
const wordsOf = (input) => input.value.toLowerCase().split(/\s+/).filter(Boolean);
const words = () => wordsOf(byId("search"));
const range = (from, size, all) => (size ? `${digits(from + 1)} to ${digits(from + size)} of ${digits(all)}` : "None");

function filter() {
  const tests = [...chosen().map(isChosen), ...words().map(hasWord)];
  matches = order.filter((row) => tests.every((test) => test(row)));
  for (const column of drawn) {
    column.header.hidden = matches.length > 0 && matches.every((row) => !textAt(column, row) && !labelAt(column, row));
  }
  first = 0;
  draw(PAGE);
}

function cell(column, row) {
  const element = document.createElement("td");
  element.hidden = column.header.hidden;
  const text = textAt(column, row);
  element.className = STYLES[column.heading] ?? "";
  if (column.heading === "Place" || column.heading === "Rule") {
    text.split(column.heading === "Place" ? /(?<=\.)/ : /(?<=_)/).forEach((step) => element.append(step, document.createElement("wbr")));
  } else if (column.heading === "Change") {
    element.append(Object.assign(document.createElement("span"), { className: `status ${text}`, textContent: text }));
  } else {
    element.textContent = text;
  }
  const label = labelAt(column, row);
  if (label) element.append(Object.assign(document.createElement("span"), { className: "label", textContent: label }));
  return element;
}

function draw(size, from = first) {
  const rows = matches.slice(from, from + size);
  byId("list").tBodies[0].replaceChildren(
    ...rows.map((row) => {
      const line = document.createElement("tr");
      line.classList.toggle("error", ["error", "data_error"].includes(textAt(actions, row)));
      line.classList.toggle("difference", textAt(actions, row) === "difference");
      line.append(...drawn.map((column) => cell(column, row)));
      return line;
    }),
  );
  // The filters are named here too, for a printed page does not show them.
  const filters = [
    ...chosen().map(({ heading, select }) => `${heading}: ${select.selectedOptions[0].text}`),
    ...words().map((word) => `“${word}”`),
  ];
  byId("shown").textContent = [range(from, rows.length, matches.length), ...filters].join(" · ");
  byId("previous").setAttribute("aria-disabled", from === 0);
  byId("next").setAttribute("aria-disabled", from + size >= matches.length);
}

function turn(step) {
  if (first + step >= 0 && first + step < matches.length) {
    first += step;
    draw(PAGE);
  }
}

function addHeader(column) {
  const header = document.createElement("th");
  const button = document.createElement("button");
  button.textContent = column.heading;
  button.addEventListener("click", () => sortBy(column, header));
  header.append(button);
  column.header = header;
  column.labels = labelsOf(column);
  byId("list").tHead.rows[0].append(header);
}

function optionText(column, index) {
  const label = labelAt(column, column.rows.indexOf(index));
  return (column.texts[index] || "(none)") + (label ? ` (${label})` : "");
}

function addFilter(column) {
  const label = document.createElement("label");
  const select = document.createElement("select");
  select.name = column.heading;
  select.add(new Option("All", ALL));
  if (column === actions && routine.length > 0 && routine.length < column.texts.length) {
    select.add(new Option("All but routine", NOT_ROUTINE, true, true));
  }
  sortedTexts(column).forEach((index) => select.add(new Option(optionText(column, index), index)));
  select.addEventListener("change", () => {
    if (column !== actions) widenIfEmpty();
    filter();
  });
  label.append(column.heading, select);
  byId("clear").before(label);
  column.select = select;
}

// Choosing a rule that only derives would otherwise show nothing.
function widenIfEmpty() {
  const tests = chosen().map(isChosen);
  if (actions.select.value === NOT_ROUTINE && !order.some((row) => tests.every((test) => test(row)))) {
    actions.select.value = ALL;
  }
}

function showOnly(heading, text) {
  const column = columns.find((each) => each.heading === heading);
  byId("filters").reset();
  column.select.value = column.texts.indexOf(text);
  widenIfEmpty();
  filter();
  document.querySelector("#findings h2").focus();
  byId("findings").scrollIntoView();
}

// Searches and pages a table whose rows are all in the page, such as the rules.
function addPaging(section) {
  const rows = [...section.querySelector("tbody").rows];
  const texts = rows.map((row) => row.textContent.toLowerCase());
  const [previous, next] = section.querySelectorAll(".pager button");
  let found = rows;
  let start = 0;
  const show = (size = SHORT_PAGE, from = start) => {
    const page = new Set(found.slice(from, from + size));
    rows.forEach((row) => (row.hidden = !page.has(row)));
    section.querySelector(".pager p").textContent = range(from, page.size, found.length);
    previous.setAttribute("aria-disabled", from === 0);
    next.setAttribute("aria-disabled", from + size >= found.length);
  };
  const move = (step) => {
    if (start + step >= 0 && start + step < found.length) start += step;
    show();
  };
  section.addEventListener("input", () => {
    const wanted = wordsOf(section.querySelector("[type=search]"));
    const unchecked = [...section.querySelectorAll("[type=checkbox]:not(:checked)")].map((box) => box.value);
    found = rows.filter((row, i) => !unchecked.includes(row.dataset.status) && wanted.every((word) => texts[i].includes(word)));
    start = 0;
    show();
  });
  previous.addEventListener("click", () => move(-SHORT_PAGE));
  next.addEventListener("click", () => move(SHORT_PAGE));
  addEventListener("beforeprint", () => show(MOST_PRINTED, 0));
  addEventListener("afterprint", () => show());
  show();
}

drawn.forEach(addHeader);
columns.filter((column) => FILTERED.includes(column.heading)).forEach(addFilter);
byId("search").addEventListener("input", filter);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("clear").addEventListener("click", () => {
  byId("filters").reset();
  filter();
});
byId("previous").addEventListener("click", () => turn(-PAGE));
byId("next").addEventListener("click", () => turn(PAGE));
for (const bar of document.querySelectorAll("[data-filter]")) {
  bar.addEventListener("click", () => showOnly(bar.dataset.filter, bar.value));
}
document.querySelectorAll(".paged").forEach(addPaging);
addEventListener("beforeprint", () => draw(MOST_PRINTED, 0));
addEventListener("afterprint", () => draw(PAGE));
filter();
