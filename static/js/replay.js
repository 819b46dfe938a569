/** Steps through a day: the graph shows what the journal says up to the chosen entry, and nothing later. */
import { get } from "./api.js";
import { element } from "./elements.js";
import { Graph } from "./graph/graph.js";
import { t } from "./text.js";

const PLAY_MS = 250;
const STEPS_SHOWN = 12;
// What an entry makes of the box that it names. Null takes the box away.
const BOX_STATES = {
  possession_requested: "requested",
  possession_granted: "granted",
  possession_started: "active",
  possession_ended: "ended",
  possession_refused: null,
  possession_withdrawn: null,
};

const [host, position, play, list] = ["graph", "position", "play", "steps"].map((id) => document.getElementById(id));
const graph = new Graph(host);
let day;
let timer = null;

const trainOf = (step) => `${step.data.date}/${step.trains[0]}`;
const names = (step, box) => `${box.kind}-${step.data[box.kind]}` === box.id;

function actuals(steps) {
  const struck = new Set(steps.map((step) => step.corrects));
  const calls = new Map();
  for (const step of steps) {
    if (struck.has(step.seq) || (step.kind !== "train_out" && step.kind !== "train_in")) continue;
    const own = calls.get(trainOf(step)) ?? [];
    calls.set(trainOf(step), own);
    if (step.kind === "train_in") own.push([step.data.to, step.time, null]);
    else if (own.at(-1)?.[0] === step.data.from) own.at(-1)[2] = step.time;
    else own.push([step.data.from, null, step.time]);
  }
  return calls;
}

function trains(steps) {
  const calls = actuals(steps);
  const cancelled = new Set(steps.filter((step) => step.kind === "run_cancelled").map(trainOf));
  const first = (train) => day.steps.find((step) => step.trains.includes(train.number));
  const unordered = (train) => train.extra && first(train)?.kind === "order_issued" && !steps.includes(first(train));
  return day.trains
    .filter((train) => !unordered(train))
    .map((train) => ({ ...train, actual: calls.get(train.id) ?? [], cancelled: cancelled.has(train.id) && !calls.has(train.id) }));
}

function boxes(steps, time) {
  return day.boxes.flatMap((box) => {
    const about = (some) => some.filter((step) => step.kind in BOX_STATES && names(step, box));
    if (box.kind === "possession" && about(day.steps).length) {
      const [last, next] = [about(steps).at(-1), about(day.steps)[0]];
      const before = next.kind === "possession_requested" ? null : "granted";
      const state = last ? BOX_STATES[last.kind] : before;
      return state ? [{ ...box, state, alarm: false }] : [];
    }
    if (box.start > time) return [];
    const over = box.end !== null && box.end <= time;
    return [{ ...box, state: over ? "ended" : "active", end: over ? box.end : null, alarm: false }];
  });
}

const people = new Map(Object.entries(JSON.parse(list.dataset.names)));

function line(step) {
  const name = people.get(step.actor) ?? step.actor;
  // A simulated account's name says what it is; that of a person whom the simulator stands in for does not.
  const who = step.simulated && !step.actor.startsWith("sim:") ? `${name} (${t("simulerad", "simulated")})` : name;
  return element("p", `${step.clock} ${step.text} `, ...(who ? [element("span.tag", who)] : []));
}

function show(index) {
  position.value = index;
  const steps = day.steps.slice(0, position.valueAsNumber + 1);
  const last = steps.at(-1);
  graph.setNow(last?.time);
  graph.show({ ...day, trains: trains(steps), boxes: boxes(steps, last?.time ?? 0) });
  document.getElementById("moment").textContent = last?.clock ?? "";
  position.ariaValueText = last ? `${last.clock} ${last.text}` : "";
  const empty = element("p", t("Journalen är tom den här dagen.", "The journal is empty on this day."));
  list.replaceChildren(...(last ? steps.slice(-STEPS_SHOWN).reverse().map(line) : [empty]));
  if (steps.length === day.steps.length) setPlaying(false);
}

function setPlaying(playing) {
  clearInterval(timer);
  timer = playing ? setInterval(() => show(position.valueAsNumber + 1), PLAY_MS) : null;
  play.ariaPressed = playing;
}

const answer = await get("replay/", { date: host.dataset.date });
if (answer.ok) {
  day = answer.data;
  position.max = Math.max(0, day.steps.length - 1);
  position.addEventListener("input", () => show(position.value));
  document.getElementById("back").addEventListener("click", () => show(position.valueAsNumber - 1));
  document.getElementById("forward").addEventListener("click", () => show(position.valueAsNumber + 1));
  play.addEventListener("click", () => {
    if (!timer && position.value === position.max) show(0);
    setPlaying(!timer);
  });
  show(Math.max(0, day.steps.findIndex((step) => step.kind === "train_out")));
} else {
  list.textContent = answer.data.detail;
}
