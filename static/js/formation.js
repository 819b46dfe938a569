/** Putting a train together by tapping, with the check run on every change. */
import { post } from "./api.js";
import { element } from "./elements.js";
import { readFields } from "./forms.js";
import { ground, grounds } from "./messages.js";
import { closePanel, showPanel } from "./panel.js";
import { t } from "./text.js";

const LONGEST_LABEL = 8;

const row = document.getElementById("consist");
const form = document.getElementById("check");
const verdict = document.getElementById("verdict");
const conditions = document.getElementById("conditions");
const tools = document.getElementById("chosen");

const vehicles = JSON.parse(row.dataset.vehicles);
let chosen = null;
let faulty = new Set();
let turn = 0;

const isLoaded = (vehicle) => vehicle.loaded ?? true;
const carriesGoods = (vehicle) => ["goods", "luggage"].includes(vehicle.kind);
const figure = (number) => number.toLocaleString(document.documentElement.lang);

form.readBody = () => ({ ...readFields(form), train: form.dataset.train, date: form.dataset.date, vehicles });

function drawn(vehicle, place) {
  const marks = [faulty.has(vehicle) && "▲", vehicle.cargo?.length && "◆", carriesGoods(vehicle) && !isLoaded(vehicle) && t("tom", "empty")];
  const name = [vehicle.name, vehicle.number].filter(Boolean).join(" ");
  // Kept short, so that a train fits on a row or two.
  const label = name.length > LONGEST_LABEL && vehicle.number ? vehicle.number : name;
  const body = element("span.body", label, element("small", [`${place + 1}`, ...marks.filter(Boolean)].join(" ")));
  const wheels = element("span.wheels", ...Array.from({ length: Math.min(vehicle.axles, 12) }, () => element("i")));
  const braked = element("span.unseen", vehicle.braked ? t("bromsad", "braked") : t("obromsad", "unbraked"));
  const button = element(`button.vehicle.${vehicle.kind}`, body, wheels, braked);
  button.classList.toggle("braked", Boolean(vehicle.braked));
  button.classList.toggle("unloaded", carriesGoods(vehicle) && !isLoaded(vehicle));
  button.classList.toggle("faulty", faulty.has(vehicle));
  button.ariaPressed = vehicle === chosen;
  button.title = name;
  button.onclick = () => {
    chosen = vehicle === chosen ? null : vehicle;
    draw();
  };
  return button;
}

function draw() {
  const focused = [...row.children].indexOf(document.activeElement);
  row.replaceChildren(...vehicles.map(drawn));
  row.children[focused]?.focus();
  document.getElementById("no-vehicles").hidden = vehicles.length;
  tools.hidden = !chosen;
  tools.querySelector("[data-edit=loaded]").ariaPressed = chosen && isLoaded(chosen);
  tools.querySelector("[data-edit=braked]").ariaPressed = Boolean(chosen?.braked);
  for (const button of document.querySelectorAll("[data-number]")) {
    button.ariaPressed = vehicles.some((vehicle) => vehicle.number === button.dataset.number);
  }
}

function headline({ ok, max_speed: speed }) {
  if (ok) return element("h2.may", t(`✓ Får framföras, sth ${speed} km/tim`, `✓ May run at ${speed} km/h`));
  if (speed) return element("h2.slower", t(`△ Högst ${speed} km/tim`, `△ At most ${speed} km/h`));
  return element("h2.may-not", t("✕ Får inte framföras", "✕ May not run"));
}

function figures(found) {
  const named = [
    [found.axles, t("axlar", "axles")],
    [found.load_axles, t("lastaxlar", "load axles")],
    [found.brake_axles, t("bromsaxlar", "brake axles")],
    [found.train_weight, t("ton tågvikt", "t train weight")],
    [found.brake_weight, t("ton bromsvikt", "t brake weight")],
  ];
  const parts = named.filter(([value]) => value != null).map(([value, unit]) => `${figure(value)} ${unit}`);
  if (found.available_percentage != null && found.required_percentage != null) {
    parts.push(t(`bromstal ${found.available_percentage}, krav ${found.required_percentage}`, `brakes ${found.available_percentage} %, ${found.required_percentage} % needed`));
  }
  return element("p.detail", parts.join(" · "));
}

const remark = (className, said) => Object.assign(ground(said), { className });

/** Whether the mend lies under Conditions. A train short of brake weight may run by a row of the railway's own table. */
function wantsFigure({ code, max_speed: speed, vehicles: places }) {
  return code === "figure_needed" ? !places.length : code === "too_few_brakes" && !speed && "reduced_speed" in form.elements;
}

async function check() {
  const asked = ++turn;
  if (!vehicles.length) return verdict.replaceChildren();
  const { ok, data } = await post("formations/", form.readBody(), { preview: true });
  if (asked !== turn) return;
  const found = data.verdict;
  faulty = new Set(ok ? found.findings.flatMap((finding) => finding.vehicles).map((place) => vehicles[place]) : []);
  const remarks = ok && [...found.findings.map((said) => remark("finding", said)), ...found.notes.map((said) => remark("note", said))];
  verdict.replaceChildren(...(ok ? [headline(found), figures(found), ...remarks] : grounds(data)));
  if (ok ? found.findings.some(wantsFigure) : data.errors?.some((error) => form.elements[error.field])) {
    conditions.open = true;
  }
  draw();
}

/** What was saved is about another train once anything has changed. */
function showSaved(saved) {
  document.getElementById("saved").hidden = !saved;
  document.getElementById("save").hidden = saved || !vehicles.length;
}

function changed() {
  showSaved(false);
  draw();
  check();
}

function edit(vehicle) {
  const details = document.getElementById("vehicle-form").content.firstElementChild.cloneNode(true);
  for (const field of details.querySelectorAll("[data-kind]")) {
    const value = vehicle[field.name];
    if (field.dataset.kind === "several") field.checked = value?.includes(field.value);
    else if (field.type === "checkbox") field.checked = value ?? field.checked;
    else field.value = value ?? "";
  }
  details.elements.kind.required = details.elements.axles.required = true;
  details.onsubmit = (event) => {
    event.preventDefault();
    chosen = readFields(details);
    const place = vehicles.indexOf(vehicle);
    vehicles.splice(place < 0 ? vehicles.length : place, 1, chosen);
    closePanel();
    changed();
  };
  showPanel(details);
}

function move(steps) {
  const place = vehicles.indexOf(chosen);
  vehicles.splice(Math.max(place + steps, 0), 0, ...vehicles.splice(place, 1));
}

const EDITS = {
  forward: () => move(-1),
  back: () => move(1),
  loaded: () => (chosen.loaded = !isLoaded(chosen)),
  braked: () => (chosen.braked = !chosen.braked),
  remove: () => {
    vehicles.splice(vehicles.indexOf(chosen), 1);
    chosen = null;
  },
};

document.addEventListener("click", ({ target }) => {
  const { edit: name, number, particulars } = target.closest("[data-edit], [data-number]")?.dataset ?? {};
  if (name === "details" || name === "new") return edit(name === "new" ? { kind: "goods", axles: 2 } : chosen);
  if (name) EDITS[name]();
  else if (number === undefined) return;
  else if ((chosen = vehicles.find((vehicle) => vehicle.number === number))) EDITS.remove();
  else vehicles.push((chosen = { ...JSON.parse(particulars), number }));
  changed();
});

form.addEventListener("input", changed);
document.addEventListener("command:done", ({ detail }) => {
  if (detail.path !== "formations/") return;
  // What is left to do stands below the conditions.
  conditions.open = false;
  showSaved(true);
});

showSaved(Boolean(row.dataset.saved));
draw();
check();
