/**
 * Forms with data-command are sent to the API as JSON. With data-previewed they show first what they would issue.
 *
 * A form may set `form.readBody = () => body` to build its own body, and data-next to be left for that address.
 */
import { send } from "./actions.js";
import { post } from "./api.js";
import { element } from "./elements.js";
import { timeOfDay } from "./fields.js";
import { isLost, refresh } from "./live.js";
import { consequences, grounds, toast } from "./messages.js";
import { closePanel, showPanel } from "./panel.js";
import { t } from "./text.js";

const PREVIEW_AFTER_MS = 250;

// Not kept on the form itself, where a field of the same name would hide it.
const states = new WeakMap();
const stateOf = (form) => states.get(form) ?? states.set(form, { turn: 0 }).get(form);

export function readFields(form) {
  const body = JSON.parse(form.dataset.fixed ?? "{}");
  for (const field of form.querySelectorAll("[data-kind]:enabled")) {
    const { name, value } = field;
    const { kind } = field.dataset;
    if (kind === "flag") body[name] = field.checked;
    else if (kind === "several") body[name] = [...(body[name] ?? []), ...(field.checked ? [value] : [])];
    else if (kind === "maybe") body[name] = value ? value === "true" : null;
    else if (kind === "instant" && value) body[name] = `${field.nextElementSibling.value}T${timeOfDay(value)}`;
    else if (kind === "file") body[name] = field.files[0];
    else if (kind === "list") body[name] = value.split(/[,;]/).map((part) => part.trim()).filter(Boolean);
    else if (value !== "") body[name] = kind === "whole" || kind === "number" ? Number(value) : value;
    // A field that has been emptied says so; one that was always empty is left out.
    else if (field.defaultValue && kind === "text") body[name] = "";
  }
  return body;
}

function read(form) {
  const body = form.readBody?.() ?? readFields(form);
  if (!Object.values(body).some((value) => value instanceof File)) return body;
  const upload = new FormData();
  for (const [name, value] of Object.entries(body)) upload.append(name, value);
  return upload;
}

function showOutcome(form, { ok, data }) {
  for (const field of form.elements) field.ariaInvalid = data.errors?.some((error) => error.field === field.name) ? "true" : null;
  for (const invalid of form.querySelectorAll("details [aria-invalid]")) invalid.closest("details").open = true;
  form.querySelector(".outcome").replaceChildren(...(ok ? consequences(data) : [element("div.problem", ...grounds(data))]));
}

export function preview(form) {
  const state = stateOf(form);
  clearTimeout(state.timer);
  const turn = ++state.turn;
  state.timer = setTimeout(async () => {
    if (form.matches(":invalid")) return form.querySelector(".outcome").replaceChildren();
    const answer = await post(form.dataset.command, read(form), { preview: true });
    if (turn === state.turn) showOutcome(form, answer);
  }, turn === 1 ? 0 : PREVIEW_AFTER_MS);
}

function showToken(token) {
  const title = Object.assign(element("h2", t("API-nyckel", "API token")), { id: "panel-title" });
  showPanel(title, element("p", t("Kopiera den nu. Den visas inte igen.", "Copy it now. It is not shown again.")), element("p.quote", token));
}

function showRemarks(remarks) {
  const title = Object.assign(element("h2", t("Anmärkningar", "Remarks")), { id: "panel-title" });
  showPanel(title, element("ul", ...remarks.map((remark) => element("li", remark))));
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.dataset.command) return;
  event.preventDefault();
  if (isLost() || form.ariaBusy) return;
  const state = stateOf(form);
  state.turn += 1;
  form.ariaBusy = "true";
  // Kept until an answer comes, so that sending again after a lost one cannot issue an order twice.
  state.key ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
  const answer = await send(form.dataset.command, read(form), { key: state.key });
  form.ariaBusy = null;
  if (answer.status) state.key = null;
  if (answer.shown) return;
  if (!answer.ok) {
    showOutcome(form, answer);
    return form.querySelector(".outcome").scrollIntoView({ block: "nearest" });
  }
  if (form.dataset.next) return location.assign(form.dataset.next);
  form.querySelector(".outcome").replaceChildren();
  if (answer.data.token) showToken(answer.data.token);
  else if (form.querySelector("[type=file]") && answer.data.remarks?.length) showRemarks(answer.data.remarks);
  else if (form.closest("dialog")) closePanel();
  if (!answer.data.warnings?.length) toast("done", element("p", answer.data.receipts ? `${answer.data.name} ${t("är utfärdad.", "is issued.")}` : t("Gjort.", "Done.")));
  refresh();
});

document.addEventListener("input", (event) => event.target.form?.matches("[data-previewed]") && preview(event.target.form));
document.addEventListener("panel:shown", (event) => event.target.querySelectorAll("form[data-previewed]").forEach(preview));
