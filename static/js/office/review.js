/** The review of an import. Each answer is saved at once, and the graph and its conflicts follow. */
import { get, post } from "../api.js";
import { element } from "../elements.js";
import { byKind } from "../findings.js";
import { Graph } from "../graph/graph.js";
import { grounds, toast } from "../messages.js";
import { t } from "../text.js";
import { Answers } from "./answers.js";
import { showSheets } from "./sheet.js";

const POLL_MS = 300;
const PATIENCE = { seconds: 120 };

const { address, state, back, home } = document.getElementById("import").dataset;
const form = document.getElementById("settle");
const host = document.getElementById("graph");
const day = document.getElementById("graph-date");
const graph = host && new Graph(host);
const sheet = document.getElementById("sheet");
const answers = form && new Answers(form);
let marks = [];
let saving = Promise.resolve();
let turn = 0;

async function follow() {
  const { ok, status, data } = await get(address);
  if (status === 404 || (ok && data.state !== "reading")) return location.reload();
  if (data.progress) document.querySelector("progress")?.setAttribute("value", data.progress);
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

/** A button for each day type, which draws one of its days. */
function showDayTypes({ day_types: types = [] }) {
  const buttons = types.map(({ name, colour, date, trains }) => {
    const swatch = element("span.swatch");
    swatch.style.background = colour;
    const count = trains === 1 ? t("1 tåg", "1 train") : t(`${trains} tåg`, `${trains} trains`);
    const button = element("button.button.small", swatch, `${name}: ${date ? count : t("ingen dag", "no day")}`);
    const onclick = () => {
      day.value = date;
      draw();
    };
    return Object.assign(button, { type: "button", disabled: !date, onclick });
  });
  document.getElementById("day-types")?.replaceChildren(...buttons);
}

function show({ ok, data }) {
  form.querySelector(".outcome").replaceChildren(...(ok ? [] : [element("div.problem", ...grounds(data))]));
  return ok;
}

async function save(more) {
  const { body, taken } = answers.pending();
  const answer = await post(`${address}settle/`, { ...body, ...more }, PATIENCE);
  if (answer.ok) {
    taken(answer.data);
    showDayTypes(answer.data);
    document.getElementById("changes").replaceChildren(...answer.data.changes.map((change) => element("p", change)));
  }
  show(answer);
  return answer;
}

/** One at a time, so that an earlier answer cannot overwrite a later one. `more` gives what the form does not hold. */
const settle = (more = () => ({})) => (saving = saving.then(() => save(more())));

/** The file is read anew, once what has been answered is saved. */
async function readAgain(path, body) {
  await saving;
  const { ok, data } = await post(address + path, body, PATIENCE);
  if (!ok) return toast("problem", ...grounds(data));
  toast("warn", element("p", t("Filen läses …", "Reading the file …")));
  document.getElementById("import").inert = true;
  follow();
}

async function merge(which) {
  const { ok, data } = await settle(() => ({ merge: [which()] }));
  if (ok) location.reload();
  else toast("problem", ...grounds(data));
}

async function dropOrKeep({ target: box }) {
  const { checked } = box;
  const { ok, data } = await settle(() => ({ [checked ? "keep" : "drop"]: [{ ...box.dataset }] }));
  if (ok) return draw();
  box.checked = !checked;
  toast("problem", ...grounds(data));
}

async function confirm(event) {
  event.preventDefault();
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  const roles = new FormData(form).getAll("roles");
  const draft = event.submitter?.name === "draft";
  const answer = (await settle()).ok && (await post(`${address}confirm/`, { roles, draft }, PATIENCE));
  if (answer && show(answer)) {
    const office = `${home}r/${answer.data.railway}/office/`;
    return location.assign(form.elements.slug && !draft ? office : `${office}plans/${answer.data.plan}/`);
  }
  form.ariaBusy = null;
  form.querySelector(".outcome").scrollIntoView({ block: "center" });
}

document.querySelector("[data-discard]").addEventListener("click", async () => {
  await post(`${address}discard/`);
  location.assign(back);
});

document.getElementById("corrected")?.addEventListener("change", async ({ target }) => {
  const body = new FormData();
  body.append("file", target.files[0]);
  if (target.files.length) await readAgain("file/", body);
  target.value = "";
});

if (state === "reading") follow();
if (sheet) {
  get(`${address}sheets/`).then(({ ok, data }) => {
    if (ok) showSheets(sheet, data, (hint) => readAgain("hints/", { hints: [hint] }));
    else toast("problem", ...grounds(data));
  });
}
if (form) {
  const merging = document.getElementById("merging");
  merging?.addEventListener("submit", (event) => {
    event.preventDefault();
    merge(() => Object.fromEntries(new FormData(merging)));
  });
  merging?.addEventListener("click", ({ target }) => target.dataset.part && merge(() => ({ code: target.dataset.part, into: null })));
  document.getElementById("trains")?.addEventListener("change", dropOrKeep);
  if (document.getElementById("signs")) get(address).then(({ data }) => showDayTypes(data));
  form.addEventListener("change", async ({ target }) => {
    if (form.matches(":invalid")) return;
    const { ok, data } = await settle();
    if (!ok) return form.ariaBusy || toast("problem", ...grounds(data));
    if (target.closest("#validity") && day) day.value = "";
    draw();
  });
  form.addEventListener("submit", confirm);
  // Enter goes on to the next field, as in a spreadsheet: it must not confirm what cannot be undone.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    const column = [...form.querySelectorAll(`input[name="${event.target.name}"]:enabled`)];
    const fields = [...form.elements].filter(({ disabled }) => !disabled);
    (column[column.indexOf(event.target) + 1] ?? fields[fields.indexOf(event.target) + 1]).focus();
  });
  day?.addEventListener("change", () => day.value.startsWith("0") || draw());
  host?.addEventListener("graph:pick", ({ detail }) => {
    const mark = marks.find(({ id }) => id === detail.id);
    if (mark?.kind === "conflict") toast("warn", mark.label);
  });
  draw();
}
