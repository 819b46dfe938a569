/** The train editor: redraws the graph as the train is typed, and sends it to the draft or as a timetable order. */
import { get } from "../api.js";
import { element } from "../elements.js";
import { preview } from "../forms.js";
import { data, dateField, draw, graph, onDate, planPath, showStations } from "./day.js";
import { addRow, letters, readCalls, suggest, tidy } from "./grid.js";

const PAUSE_MS = 200;

const form = document.getElementById("editor");
const findings = document.getElementById("findings");
const understood = document.getElementById("days-understood");
const header = [...form.querySelectorAll("[data-train]")];
const { replaces, next } = form.dataset;
const byOrder = "previewed" in form.dataset;

let timer;
let unsaved = false;
let daysAsked;
let routeShown;

function valueOf(field) {
  const text = field.value.trim();
  if (field.dataset.train === "flag") return text === "true";
  if (field.dataset.train === "letters") return letters(text);
  // What is not a number is sent as it is, so that the answer points to it.
  const figure = Number(text.replace(",", "."));
  return field.dataset.train === "number" && Number.isFinite(figure) ? figure : text;
}

function readTrain() {
  const filled = header.filter((field) => field.value.trim());
  return { ...Object.fromEntries(filled.map((field) => [field.name, valueOf(field)])), calls: readCalls() };
}

form.readBody = () => {
  const train = readTrain();
  if (!byOrder) return { train };
  const about = replaces ? { action: "change_train", timetable: Number(replaces) } : { action: "add_train" };
  return { ...about, train, effective: form.elements.effective.value, reason: form.elements.reason.value };
};

async function tellDays() {
  const days = form.elements.days.value.trim();
  if (days === daysAsked) return;
  daysAsked = days;
  const answer = days && (await get(`${planPath}days/`, { days }));
  if (days !== daysAsked) return;
  understood.textContent = answer && (answer.ok ? `→ ${answer.data.words}` : (answer.data.errors?.[0] ?? answer.data).detail);
  understood.classList.toggle("error", Boolean(answer) && !answer.data.dates?.length);
}

async function redraw() {
  tellDays();
  await suggest();
  if (byOrder && unsaved) preview(form);
  const train = { number: "?", ...readTrain() };
  const begun = train.calls.length > 1 && train.calls.some((call) => call.arrival || call.departure);
  const answer = await draw(begun ? { train: JSON.stringify(train), ...(replaces && { replaces }) } : {});
  if (!answer) return;
  const problems = answer.ok ? [] : (answer.data.errors ?? [answer.data]);
  for (const field of form.elements) field.ariaInvalid = problems.some((problem) => problem.field === field.name) ? "true" : null;
  const said = answer.ok ? (data.findings ?? []) : problems.map((problem) => problem.detail);
  findings.replaceChildren(...[...new Set(said)].map((detail) => element("p", detail)));
  if (answer.ok && data.typed) pointOut(train);
  if (!data) draw();
}

function pointOut({ calls }) {
  const stations = calls.map((call) => call.station);
  // Only for a new route, so that a line chosen by hand stays while times are typed.
  if (routeShown !== stations.join()) showStations(stations);
  routeShown = stations.join();
  graph.select({ kind: "train", id: data.typed });
}

form.addEventListener("input", () => {
  unsaved = true;
  if (!byOrder) form.querySelector(".outcome").replaceChildren();
  tidy();
  clearTimeout(timer);
  timer = setTimeout(redraw, PAUSE_MS);
});
form.addEventListener("submit", ({ submitter }) => {
  clearTimeout(timer);
  form.dataset.next = submitter?.dataset.then ?? next;
});
document.addEventListener("command:done", () => (unsaved = false));
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
onDate(redraw);

const { calls = [], ...given } = JSON.parse(form.dataset.given);
for (const field of header) if (field.name in given) field.value = given[field.name];
for (const call of calls) addRow(call).given = true;
if (byOrder) dateField.value = form.elements.effective.value;
tidy();
redraw();
