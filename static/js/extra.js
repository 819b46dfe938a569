/** The form for a new extra (S4): its timetable is typed, copied from a train, drawn on the graph or given ready. */
import { get } from "./api.js";
import { data } from "./desk.js";
import { element } from "./elements.js";
import { preview, readFields } from "./forms.js";
import { grounds } from "./messages.js";
import { openPanel } from "./panel.js";

const TIME = "([0-6]?[0-9]|7[01])[:.]?[0-5][0-9]";
const TYPING_PAUSE_MS = 1000;
const DAY_MINUTES = 24 * 60;

const two = (n) => String(n).padStart(2, "0");
const clock = (minute) => `${two(Math.floor(minute / 60))}:${two(minute % 60)}`;

/** "9:05", "9.05" and "905" are the same time. Anything else is null. */
function minutes(text) {
  if (!new RegExp(`^${TIME}$`).test(text)) return null;
  const digits = text.replace(/\D/, "");
  return Number(digits.slice(0, -2)) * 60 + Number(digits.slice(-2));
}

class ExtraForm {
  // What the timetable it started from says of the train, beyond the form's own fields.
  #particulars = {};
  #turn = 0;
  #typed = { text: "", at: 0 };

  constructor(form) {
    this.form = form;
    this.fields = form.elements;
    this.rows = form.querySelector(".calls tbody");
    // Apart from the preview, which is emptied while the timetable is incomplete.
    this.trouble = form.querySelector(".no-draft");
    this.template = form.querySelector("template").content.firstElementChild;
    for (const field of [this.fields.departure, ...this.template.querySelectorAll("[data-time]")]) field.pattern = TIME;
    const stations = [...this.template.querySelector("select").options];
    for (const name of ["from", "to"]) this.fields[name].append(...stations.map(({ text, value }) => new Option(text, value)));
    form.readBody = () => this.#body();
    form.addEventListener("change", ({ target }) => this.#changed(target));
    form.addEventListener("click", ({ target }) => this.#clicked(target));
    form.addEventListener("keydown", (event) => event.key === "Enter" && this.#entered(event));
    this.fields.copy.addEventListener("keypress", (event) => /^\w$/.test(event.key) && this.#typedTrain(event));
    this.#show({ calls: [{}, {}] });
    if (form.dataset.timetable) this.#ready(JSON.parse(form.dataset.timetable));
    else if (this.fields.copy.value) {
      this.#changed(this.fields.copy);
      setTimeout(() => this.#askDeparture());
    } else setTimeout(() => this.fields.copy.focus());
  }

  /** Enter never issues an order unread. It leads to the departure, past the rows to the text, and then to a button. */
  #entered(event) {
    const field = event.target;
    if (event.repeat) return event.preventDefault();
    if (!field.matches("input, [data-drafts], .verdict")) return;
    event.preventDefault();
    const { number, copy, from, to, departure } = this.fields;
    const verdict = this.form.querySelector(".verdict");
    if (field.matches("input")) this.#changed(field);
    if (field === from) to.focus();
    else if (field === copy || field === to) this.#askDeparture();
    else if (field === number || field === departure) verdict.focus();
    else if (field === verdict) this.form.querySelector(verdict.querySelector(".problem") ? "[data-find-path]" : ".primary").focus();
  }

  /** Left to itself, a list takes "33" for the second train that begins with a 3. */
  #typedTrain(event) {
    event.preventDefault();
    const { copy } = this.fields;
    const text = (event.timeStamp - this.#typed.at < TYPING_PAUSE_MS ? this.#typed.text : "") + event.key.toLowerCase();
    this.#typed = { text, at: event.timeStamp };
    const find = (fits) => [...copy.options].find((option) => fits(option.value.toLowerCase().replaceAll(" ", "")));
    const found = find((number) => number === text) ?? find((number) => number.startsWith(text)) ?? find((number) => number.includes(text));
    if (!found) return;
    found.selected = true;
    this.#changed(copy);
  }

  #askDeparture() {
    this.fields.departure.focus();
    this.fields.departure.select();
  }

  #ready(train) {
    if (train.number) this.fields.number.value = train.number;
    this.#show(train);
    this.fields.from.value = train.calls[0].station;
    this.fields.to.value = train.calls.at(-1).station;
    // The Enter that finished the drawing must not, pressed twice, issue it.
    setTimeout(() => this.fields.number.focus());
  }

  /** With `leaves` the times are moved to start at that minute. */
  #show({ calls, ...particulars }, leaves = null) {
    this.#particulars = particulars;
    for (const field of this.form.querySelectorAll("[data-particular]")) field.value = particulars[field.name] ?? field.value;
    this.rows.replaceChildren(...calls.map((call) => this.#row(call)));
    const times = this.#times();
    for (const field of times) field.was = minutes(field.value);
    if (leaves !== null && times[0].was !== null) this.#shift(times, leaves - times[0].was);
    this.#remember();
  }

  #row(call) {
    const row = document.importNode(this.template, true);
    row.stop = call.stop;
    for (const field of row.querySelectorAll("[data-call]")) field.value = call[field.dataset.call] ?? "";
    return row;
  }

  /** The time fields in use, in order: the first row has no arrival and the last no departure. */
  #times() {
    return [...this.rows.querySelectorAll("[data-time]")].slice(1, -1);
  }

  #remember() {
    this.trouble.replaceChildren();
    const times = this.#times();
    for (const field of times) field.was = minutes(field.value);
    const { departure } = this.fields;
    if (times[0].was !== null && departure !== document.activeElement) departure.value = times[0].value;
    preview(this.form);
  }

  #shift(fields, by) {
    for (const field of fields) if (field.was != null) field.value = clock(Math.max(0, field.was + by));
  }

  #changed(field) {
    const { copy, from, to, departure, follow } = this.fields;
    if (field === copy && copy.value) {
      from.value = copy.selectedOptions[0].dataset.from;
      to.value = copy.selectedOptions[0].dataset.to;
    }
    if ("drafts" in field.dataset) return this.#draft();
    const minute = "time" in field.dataset ? minutes(field.value) : null;
    const times = this.#times();
    if (minute !== null) field.value = clock(minute);
    if (minute !== null && field === departure) {
      this.#shift(times, minute - (times[0].was ?? minute));
      times[0].value = field.value;
    } else if (minute !== null && field.was != null && follow.checked) {
      this.#shift(times.slice(times.indexOf(field) + 1), minute - field.was);
    }
    if (field !== departure || minute !== null) this.#remember();
  }

  #clicked(button) {
    const { from, to } = this.fields;
    if ("findPath" in button.dataset) return this.#findPath();
    if ("reverse" in button.dataset) {
      [from.value, to.value] = [to.value, from.value];
      return this.#draft();
    }
    if ("add" in button.dataset) button.closest("tr").after(this.#row({}));
    else if ("remove" in button.dataset && this.rows.children.length > 2) button.closest("tr").remove();
    else return;
    this.#remember();
  }

  #findPath() {
    const { number, copy, from, to, departure, date } = this.fields;
    const minute = minutes(departure.value);
    const time = minute !== null && minute < DAY_MINUTES && clock(minute);
    const wish = { number: number.value, like: copy.value, from: from.value, to: to.value, date: date.value, time };
    openPanel("panel/paths/", Object.entries(wish).filter(([, value]) => value));
  }

  async #draft() {
    const { copy, from, to, departure, date } = this.fields;
    if (!from.value || !to.value) return;
    const turn = (this.#turn += 1);
    const query = { train: copy.value, from: from.value, to: to.value, date: date.value };
    const answer = await get("extra-draft/", Object.entries(query).filter(([, value]) => value));
    if (turn !== this.#turn) return;
    if (!answer.ok) {
      // The times of another route must not be left there to be issued.
      this.#show({ calls: [{}, {}] });
      return this.trouble.replaceChildren(element("div.problem", ...grounds(answer.data)));
    }
    // The departure may be being typed by now, and then it is not to be touched.
    this.#show(answer.data.train, minutes(departure.value));
  }

  #call(row) {
    const call = {};
    for (const field of row.querySelectorAll("[data-call]")) {
      const minute = "time" in field.dataset ? minutes(field.value) : null;
      if (field.value) call[field.dataset.call] = minute === null ? field.value : clock(minute);
    }
    if (!row.previousElementSibling) delete call.arrival;
    if (!row.nextElementSibling) delete call.departure;
    if (row.stop && (row.stop !== "pass" || call.arrival === call.departure)) call.stop = row.stop;
    return call;
  }

  #body() {
    const train = { ...this.#particulars, number: this.fields.number.value, calls: [...this.rows.children].map((row) => this.#call(row)) };
    for (const { name, value, type } of this.form.querySelectorAll("[data-particular]")) {
      if (value) train[name] = type === "number" ? Number(value) : value;
      else delete train[name];
    }
    return { ...readFields(this.form), form: "S4", date: this.fields.date.value, train };
  }
}

/** Points on the graph as calls: two in a row at one station are its arrival and its departure. */
function drawn(points) {
  const wall = (time) => Math.round(time + (data.shift && time >= data.shift.at ? data.shift.minutes : 0));
  // The graph reaches past both midnights, and a run counts from the day on which it leaves.
  const days = Math.floor(wall(points[0].time) / DAY_MINUTES);
  const date = new Date(Date.parse(data.date) + days * DAY_MINUTES * 60_000).toISOString().slice(0, 10);
  const calls = [];
  for (const { station, time } of points) {
    const at = clock(wall(time) - days * DAY_MINUTES);
    if (calls.at(-1)?.station === station) calls.at(-1).departure = at;
    else calls.push({ station, arrival: at, departure: at });
  }
  return { date, timetable: JSON.stringify({ calls }) };
}

document.addEventListener("graph:path", ({ detail }) => openPanel("panel/extra/", drawn(detail.calls)));
document.addEventListener("panel:shown", ({ target }) => target.querySelectorAll(".extra-form").forEach((form) => new ExtraForm(form)));
document.addEventListener("change", ({ target }) => {
  // A year that is still being typed is not yet a choice.
  if (target.form?.matches("[data-planned]") && /^[12]/.test(target.value)) openPanel("panel/planned/", { date: target.value });
});
