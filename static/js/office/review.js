/** The review of an import. Each answer is saved at once, and the graph and its conflicts follow. */
import { get, post } from "../api.js";
import { element } from "../elements.js";
import { byKind } from "../findings.js";
import { readFields } from "../forms.js";
import { Graph } from "../graph/graph.js";
import { grounds, toast } from "../messages.js";
import { t } from "../text.js";

const POLL_MS = 300;
const PATIENCE = { seconds: 120 };

const { address, state, back, home } = document.getElementById("import").dataset;
const form = document.getElementById("settle");
const host = document.getElementById("graph");
const day = document.getElementById("graph-date");
const graph = host && new Graph(host);
let marks = [];
let saving = Promise.resolve();
let turn = 0;

async function follow() {
  const { ok, status, data } = await get(address);
  if (status === 404 || (ok && data.state !== "reading")) return location.reload();
  if (data.progress) document.querySelector("progress").value = data.progress;
  setTimeout(follow, POLL_MS);
}

async function draw() {
  if (!graph) return;
  const asked = ++turn;
  const { ok, data } = await get(`${address}graph/`, day.value && { date: day.value });
  if (asked !== turn) return;
  if (!ok) return toast("problem", ...grounds(data));
  day.value = data.date;
  marks = data.marks;
  graph.show(data);
  const conflicts = marks.filter(({ kind }) => kind === "conflict");
  const note = conflicts.length ? t("De hindrar inte inläsningen.", "They do not prevent the import.") : t("Inga.", "None.");
  document.getElementById("conflict-count").textContent = conflicts.length;
  document.getElementById("conflicts").replaceChildren(element("p.hint", note), ...byKind(conflicts, ({ cause }) => cause, ({ label }) => element("p", label)));
}

function answers() {
  const stations = [...form.querySelectorAll("[data-station]")].map((row) => {
    const [code, tracks, staffed, orderGiving] = row.querySelectorAll("input");
    const station = { code: row.dataset.station, staffed: staffed.checked, order_giving: orderGiving.checked };
    if (code.value.trim() !== station.code) station.new_code = code.value.trim();
    // Left alone unless typed in, since a file's track may have a comma in its name.
    if (tracks.dataset.typed) station.tracks = tracks.value.split(/[,;]/).map((name) => name.trim()).filter(Boolean);
    return station;
  });
  const sections = [...form.querySelectorAll("[data-from]")].map((box) => ({ ...box.dataset, tracks: box.checked ? 2 : 1 }));
  const validity = Object.fromEntries([...form.querySelectorAll("#validity input")].map(({ name, value }) => [name, value || null]));
  return { ...readFields(form), ...validity, stations, sections };
}

function show({ ok, data }) {
  form.querySelector(".outcome").replaceChildren(...(ok ? [] : [element("div.problem", ...grounds(data))]));
  return ok;
}

/** Later answers know a station by its new code. */
function recode(stations) {
  const codes = new Map(stations.map(({ code, new_code }) => [code, new_code || code]));
  for (const { dataset } of form.querySelectorAll("[data-station], [data-from]")) {
    for (const [name, code] of Object.entries(dataset)) dataset[name] = codes.get(code) ?? code;
  }
}

async function save() {
  const body = answers();
  const answer = await post(`${address}settle/`, body, PATIENCE);
  if (answer.ok) {
    recode(body.stations);
    document.getElementById("changes").replaceChildren(...answer.data.changes.map((change) => element("p", change)));
  }
  show(answer);
  return answer;
}

/** One at a time, so that an earlier answer cannot overwrite a later one. */
const settle = () => (saving = saving.then(save));

async function confirm(event) {
  event.preventDefault();
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  const roles = new FormData(form).getAll("roles");
  const answer = (await settle()).ok && (await post(`${address}confirm/`, { roles }, PATIENCE));
  if (answer && show(answer)) {
    const office = `${home}r/${answer.data.railway}/office/`;
    return location.assign(form.elements.slug ? office : `${office}plans/${answer.data.plan}/`);
  }
  form.ariaBusy = null;
  form.querySelector(".outcome").scrollIntoView({ block: "center" });
}

document.querySelector("[data-discard]").addEventListener("click", async () => {
  await post(`${address}discard/`);
  location.assign(back);
});

if (state === "reading") follow();
if (form) {
  form.addEventListener("input", ({ target }) => target.name === "tracks" && (target.dataset.typed = "yes"));
  form.addEventListener("change", async ({ target }) => {
    if (form.matches(":invalid")) return;
    const { ok, data } = await settle();
    if (!ok) return form.ariaBusy || toast("problem", ...grounds(data));
    if (target.closest("#validity")) day.value = "";
    draw();
  });
  form.addEventListener("submit", confirm);
  // Enter goes on to the next field, as in a spreadsheet: it must not confirm what cannot be undone.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    const column = [...form.querySelectorAll(`input[name="${event.target.name}"]`)];
    const fields = [...form.elements];
    (column[column.indexOf(event.target) + 1] ?? fields[fields.indexOf(event.target) + 1]).focus();
  });
  day?.addEventListener("change", () => day.value.startsWith("0") || draw());
  host?.addEventListener("graph:pick", ({ detail }) => {
    const mark = marks.find(({ id }) => id === detail.id);
    if (mark?.kind === "conflict") toast("warn", mark.label);
  });
  draw();
}
