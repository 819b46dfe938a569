/** Ties the train graph to the desk: keeps it drawn, and turns what is picked or dragged on it into panels. */
import { get } from "./api.js";
import { now } from "./clock.js";
import { Graph } from "./graph/graph.js";
import { toast } from "./messages.js";
import { openForm, openPanel } from "./panel.js";

const REDRAW_PAUSE_MS = 400;

const host = document.getElementById("graph");
export const graph = new Graph(host);
export let data = null;

let drawing = false;
let stale = false;

export const instantAt = (minutes) => new Date(Date.parse(data.midnight) + minutes * 60_000).toISOString();

function showNow() {
  const minutes = data && (now() - Date.parse(data.midnight)) / 60_000;
  if (data) graph.setNow(minutes > -60 && minutes < 30 * 60 ? minutes : null);
}

async function draw() {
  stale = true;
  if (drawing) return;
  drawing = true;
  while (stale) {
    stale = false;
    const answer = await get("graph/", host.dataset.date && { date: host.dataset.date });
    if (answer.ok) {
      data = answer.data;
      showNow();
      graph.show(data);
      host.dispatchEvent(new CustomEvent("desk:drawn", { bubbles: true }));
    }
    await new Promise((resolve) => setTimeout(resolve, REDRAW_PAUSE_MS));
  }
  drawing = false;
}

host.addEventListener("graph:pick", ({ detail }) => {
  if (detail.kind === "train") {
    const [date, ...number] = detail.id.split("/");
    openPanel("panel/train/", { date, train: number.join("/") });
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

const modes = document.querySelectorAll("[data-mode].button");
for (const button of modes) {
  button.addEventListener("click", () => graph.setMode(graph.mode === button.dataset.mode ? "pan" : button.dataset.mode));
}
host.addEventListener("graph:mode", ({ detail }) => modes.forEach((button) => (button.ariaPressed = button.dataset.mode === detail.mode)));

document.addEventListener("live:refreshed", draw);
setInterval(showNow, 1000);
draw();
