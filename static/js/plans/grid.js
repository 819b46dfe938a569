/** The grid of a train's calls. */
import { get } from "../api.js";
import { element } from "../elements.js";
import { planPath } from "./day.js";
import { workOut, written } from "./times.js";

const TIMES = ["arrival", "departure"];

const form = document.getElementById("editor");
const table = form.querySelector(".calls");
const body = table.tBodies[0];
const tracks = JSON.parse(form.dataset.tracks);
const ways = new Map();

export const letters = (text) => text.split(/[\s,]+/).filter(Boolean);
const rows = () => [...body.rows];
const cell = (row, name) => row.querySelector(`[data-call=${name}]`);
const typed = (row, name) => cell(row, name).value.trim();
const changed = () => form.elements.number.dispatchEvent(new Event("input", { bubbles: true }));

/** The stations after `from` on the way to `to`, each with its suggested running time. */
async function way(from, to) {
  const speed = /^[1-9]\d?\d?$/.test(form.elements.speed.value) && { speed: Math.min(400, form.elements.speed.value) };
  const key = (...ends) => JSON.stringify([...ends, speed]);
  if (!ways.has(key(from, to))) {
    const { ok, data } = await get(`${planPath}running-times/`, { from, to, ...speed });
    if (!ok) return null;
    ways.set(key(from, to), data.results);
    data.results.forEach((step, n) => ways.set(key(data.results[n - 1]?.station ?? from, step.station), [step]));
  }
  return ways.get(key(from, to));
}

export function addRow(call, before = null) {
  const row = document.getElementById("call").content.firstElementChild.cloneNode(true);
  // A station that has left the line stays in the grid until it is changed.
  if (!Object.hasOwn(tracks, call.station)) cell(row, "station").add(new Option(call.station, call.station));
  for (const [name, value] of Object.entries(call)) cell(row, name).value = String(value).replaceAll("\n", " ");
  body.insertBefore(row, before);
  return row;
}

function times() {
  return workOut(rows().map((row) => ({ arrival: typed(row, "arrival"), departure: typed(row, "departure"), running: row.running })));
}

/** Names the fields as the API's errors do, and shows the suggested times. */
export function tidy() {
  const worked = times();
  table.hidden = !worked.length;
  for (const first of form.querySelectorAll("[data-first]")) first.hidden = worked.length > 0;
  for (const [index, row] of rows().entries()) {
    for (const field of row.querySelectorAll("[data-call]")) field.name = `calls[${index}].${field.dataset.call}`;
    const list = Object.assign(row.querySelector("datalist"), { id: `tracks-${index}` });
    const station = cell(row, "station").value;
    if (list.station !== station) list.replaceChildren(...(tracks[station] ?? []).map((track) => element("option", track)));
    list.station = station;
    cell(row, "track").setAttribute("list", list.id);
    for (const name of TIMES) {
      const needless = index === (name === "arrival" ? 0 : worked.length - 1);
      // The other times are suggested from this one, so asking for it says more than a fault on every row would.
      cell(row, name).required = index === 0 && name === "departure" && !typed(row, "arrival");
      cell(row, name).hidden = needless && !typed(row, name);
      cell(row, name).placeholder = worked[index][name] === null || needless ? "" : written(worked[index][name]);
    }
  }
}

/** Fetches the running times that the suggestions lack. */
export async function suggest() {
  for (const row of rows().slice(1)) {
    // A call that came with its times keeps them as they are.
    if (row.given && (typed(row, "arrival") || typed(row, "departure"))) continue;
    const [from, to] = [row.previousElementSibling, row].map((each) => each && cell(each, "station").value);
    row.running = from && (await way(from, to))?.reduce((sum, step) => sum + step.minutes, 0);
  }
  tidy();
}

export function readCalls() {
  const worked = times();
  return rows().map((row, index) => {
    const call = { station: cell(row, "station").value };
    for (const name of TIMES) {
      const minutes = worked[index][name];
      // What cannot be read is sent as it is, so that the answer points to it.
      if (typed(row, name)) call[name] = minutes === null ? typed(row, name) : written(minutes);
      else if (minutes !== null && !cell(row, name).hidden) call[name] = written(minutes);
    }
    for (const name of ["track", "remark"]) if (typed(row, name)) call[name] = typed(row, name);
    if (typed(row, "notes")) call.notes = letters(typed(row, "notes"));
    if (typed(row, "stop") !== "stop") call.stop = typed(row, "stop");
    return call;
  });
}

async function addWay() {
  const last = rows().at(-1);
  const from = (last ? cell(last, "station") : document.getElementById("way-from")).value;
  const to = document.getElementById("way-to").value;
  const steps = (await way(from, to)) ?? [{ station: to }];
  if (last !== rows().at(-1)) return;
  const start = last ?? addRow({ station: from });
  for (const { station, minutes } of steps) addRow({ station }).running = minutes;
  changed();
  cell(start, "departure").focus();
}

function removeRow(row) {
  const near = row.nextElementSibling ?? row.previousElementSibling;
  // Right at once, since the train may be saved before the suggestions are fetched anew.
  if (row.nextElementSibling?.running && row.running) near.running += row.running;
  row.remove();
  (near?.querySelector("[data-row=remove]") ?? document.getElementById("way-to")).focus();
}

/** Enter never saves half a train, or issues an order by mistake: it goes on to the next time, and last to the button. */
function nextAfter(field) {
  const stops = [...form.querySelectorAll("#way-from, [data-call=arrival], [data-call=departure], .primary")];
  return stops.find((stop) => !stop.hidden && field.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING);
}

function inRowBeside(field, step) {
  const row = rows()[field.closest("tr").sectionRowIndex + step];
  return row && [field.dataset.call, ...TIMES].map((name) => cell(row, name)).find((each) => !each.hidden);
}

function goTo(field) {
  field?.focus();
  field?.select?.();
}

document.getElementById("way-add").addEventListener("click", addWay);

body.addEventListener("click", ({ target }) => {
  const row = target.closest("tr");
  if (target.dataset.row === "insert") cell(addRow({ station: cell(row, "station").value }, row), "station").focus();
  else if (target.dataset.row === "remove") removeRow(row);
  else return;
  changed();
});

body.addEventListener("change", ({ target }) => {
  if (!TIMES.includes(target.dataset.call) || !target.value.trim() || target.value.trim().startsWith("+")) return;
  const minutes = times()[target.closest("tr").sectionRowIndex][target.dataset.call];
  if (minutes !== null) target.value = written(minutes);
});

form.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  else if (key === "Enter" && target.id === "way-from") goTo(document.getElementById("way-to"));
  else if (key === "Enter" && target.id === "way-to") addWay();
  else if (key === "Enter" && target.matches("input, select")) goTo(nextAfter(target));
  else if (key === "ArrowUp" && target.matches("input[data-call]")) goTo(inRowBeside(target, -1));
  else if (key === "ArrowDown" && target.matches("input[data-call]")) goTo(inRowBeside(target, 1));
  else return;
  event.preventDefault();
});
