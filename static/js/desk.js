/** Ties the train graph to the desk: keeps it drawn, and turns what is picked or dragged on it into panels. */
import { get } from "./api.js";
import { now } from "./clock.js";
import { element } from "./elements.js";
import { shadeGaps } from "./gaps.js";
import { Graph } from "./graph/graph.js";
import { refresh } from "./live.js";
import { toast } from "./messages.js";
import { openForm, openPanel } from "./panel.js";
import { t } from "./text.js";

// A busy railway is redrawn this often, which leaves the server to the train reports.
const REDRAW_PAUSE_MS = 750;

const host = document.getElementById("graph");
const list = document.getElementById("attention");
const finder = document.getElementById("find-train");
export const graph = new Graph(host);
export let data = null;

const renewGaps = shadeGaps(graph);
let drawing = false;
let stale = false;

export const instantAt = (minutes) => new Date(Date.parse(data.midnight) + minutes * 60_000).toISOString();

function showNow() {
  const minutes = data && (now() - Date.parse(data.midnight)) / 60_000;
  if (data) graph.setNow(minutes > -60 && minutes < 30 * 60 ? minutes : null);
}

function offerTrains() {
  const numbers = [...new Set(data.trains.map((train) => train.number))];
  const offered = finder.querySelector("datalist");
  // Left alone when nothing is new, or an update would shut the open list.
  if (offered.textContent !== numbers.join("")) offered.replaceChildren(...numbers.map((number) => element("option", number)));
}

function openTrain(id) {
  const [date, ...number] = id.split("/");
  openPanel("panel/train/", { date, train: number.join("/") });
}

async function draw() {
  stale = true;
  if (drawing) return;
  drawing = true;
  while (stale) {
    stale = false;
    const answer = await get("graph/", host.dataset.date && { date: host.dataset.date }, { routine: data !== null });
    if (answer.ok) {
      data = answer.data;
      renewGaps(data);
      // Past midnight the graph has gone on to the new day.
      const day = document.querySelector(".day input");
      if (day.defaultValue !== data.date) day.value = day.defaultValue = data.date;
      showNow();
      graph.show(data);
      offerTrains();
      host.dispatchEvent(new CustomEvent("desk:drawn", { bubbles: true }));
    }
    await new Promise((resolve) => setTimeout(resolve, REDRAW_PAUSE_MS));
  }
  drawing = false;
}

host.addEventListener("graph:pick", ({ detail }) => {
  if (detail.kind === "train") {
    openTrain(detail.id);
  } else if (detail.kind === "box") {
    openPanel("panel/item/", { key: detail.id });
  } else if (detail.kind === "section") {
    openPanel("panel/section/", { from: detail.from, to: detail.to, date: data.date });
  } else {
    const mark = data.marks.find((each) => each.id === detail.id);
    if (mark?.query) openPanel("panel/meet/", mark.query);
    else if (mark?.kind === "proposed") openPanel("panel/proposal/");
    else if (mark) toast("warn", mark.label);
  }
});

host.addEventListener("graph:box", ({ detail: { from, to, start, end } }) => {
  openForm("possessions/", { from, to, start: instantAt(start), end: instantAt(end) });
});

// What the dispatcher has asked for goes straight on to be granted.
document.addEventListener("command:done", async ({ detail: { path, answer } }) => {
  if (path !== "possessions/" || answer.state !== "requested") return;
  await refresh();
  const grant = list.querySelector(`[data-action="possessions/${answer.id}/grant/"]`);
  if (grant && !document.querySelector("dialog[open]")) openForm(grant.dataset.action, JSON.parse(grant.dataset.body));
});

finder.addEventListener("submit", (event) => {
  event.preventDefault();
  const plain = (text) => text.replaceAll(" ", "").toLowerCase();
  const typed = finder.elements.train.value;
  if (!data || !plain(typed)) return;
  // The day's own train goes before yesterday's, and its digits alone will do where they name one train.
  const trains = data.trains.toSorted((a, b) => b.id.localeCompare(a.id));
  const alike = trains.filter(({ number }) => number.replace(/^\D+/, "") === plain(typed));
  const train = trains.find(({ number }) => plain(number) === plain(typed)) ?? (new Set(alike.map(({ number }) => number)).size === 1 && alike[0]);
  if (!train) return toast("warn", t(`Hittar inte tåg ${typed} den här dagen.`, `Cannot find train ${typed} on this day.`));
  finder.reset();
  // Closing the panel gives the focus back to the graph, where the letter keys work.
  host.querySelector(".graph-stage").focus();
  graph.select({ kind: "train", id: train.id });
  openTrain(train.id);
});

list.addEventListener("click", ({ target }) => {
  if (!target.closest("#most-urgent")) return;
  list.scrollTop = 0;
  list.querySelector(".item .button")?.focus();
});

// A new alarm is brought into sight, unless that would move the list under the pointer.
let alarms = [];
document.addEventListener("live:refreshed", () => {
  const shown = [...list.querySelectorAll(".item.alarm")].map((card) => card.dataset.key);
  if (shown.some((key) => !alarms.includes(key)) && !list.matches(":hover")) list.scrollTop = 0;
  alarms = shown;
});

const modes = document.querySelectorAll("[data-mode].button");
for (const button of modes) {
  button.addEventListener("click", () => graph.setMode(graph.mode === button.dataset.mode ? "pan" : button.dataset.mode));
}
host.addEventListener("graph:mode", ({ detail }) => modes.forEach((button) => (button.ariaPressed = button.dataset.mode === detail.mode)));

document.addEventListener("live:refreshed", draw);
setInterval(showNow, 1000);
draw();
