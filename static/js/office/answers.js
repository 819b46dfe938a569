/** What the review's form says. Only what has been changed is an answer: the rest follows a corrected file. */
import { readFields } from "../forms.js";

const FLAGS = ["staffed", "order_giving", "crew_reports", "halt"];

const field = (row, name) => row.querySelector(`[name=${name}]`);
const changed = (now, before) => Object.fromEntries(Object.entries(now).filter(([name, value]) => String(value) !== String(before[name])));

function station(row) {
  const tracks = field(row, "tracks").value.split(/[,;]/).map((name) => name.trim()).filter(Boolean);
  return { new_code: field(row, "code").value.trim(), tracks, ...Object.fromEntries(FLAGS.map((name) => [name, field(row, name).checked])) };
}

export class Answers {
  #form;
  #rows;
  #boxes;
  #saved;

  constructor(form) {
    this.#form = form;
    this.#rows = [...form.querySelectorAll("[data-station]")];
    this.#boxes = [...form.querySelectorAll("[data-from]")];
    this.#saved = this.#read();
    form.addEventListener("change", ({ target }) => {
      const row = target.closest("[data-station]");
      if (row && target.name === "crew_reports" && target.checked) field(row, "staffed").checked = false;
      if (row) this.#lockHalt(row);
    });
    this.#rows.forEach(this.#lockHalt);
  }

  #lockHalt(row) {
    for (const name of ["tracks", "staffed", "order_giving", "crew_reports"]) field(row, name).disabled = field(row, "halt").checked;
  }

  #read() {
    const validity = [...this.#form.querySelectorAll("#validity input")].map(({ name, value }) => [name, value || null]);
    return { settings: { ...readFields(this.#form), ...Object.fromEntries(validity) }, stations: this.#rows.map(station), double: this.#boxes.map(({ checked }) => checked) };
  }

  /** The body to send, and what to call with the import once it is taken. */
  pending() {
    const [now, before] = [this.#read(), this.#saved];
    const stations = this.#rows.map((row, at) => ({ code: row.dataset.station, ...changed(now.stations[at], before.stations[at]) }));
    const sections = this.#boxes.map((box) => ({ ...box.dataset, tracks: box.checked ? 2 : 1 })).filter((_, at) => now.double[at] !== before.double[at]);
    const taken = (review) => {
      this.#saved = now;
      this.#recode(stations);
      // Becoming a halt, or a station again, changes the rest of the row.
      for (const [at, row] of this.#rows.entries()) {
        const shown = "halt" in stations[at] && review.stations.find(({ code }) => code === row.dataset.station);
        if (!shown) continue;
        field(row, "tracks").value = shown.tracks.join(", ");
        for (const name of FLAGS.filter((each) => each !== "halt")) field(row, name).checked = Boolean(shown[name]);
        now.stations[at] = { ...station(row), new_code: now.stations[at].new_code, halt: now.stations[at].halt };
      }
    };
    return { body: { ...changed(now.settings, before.settings), stations: stations.filter((each) => Object.keys(each).length > 1), sections }, taken };
  }

  /** Later answers know a station by its new code. */
  #recode(stations) {
    const codes = new Map(stations.map(({ code, new_code }) => [code, new_code || code]));
    for (const { dataset } of [...this.#rows, ...this.#boxes]) {
      for (const [name, code] of Object.entries(dataset)) dataset[name] = codes.get(code) ?? code;
    }
    for (const option of document.querySelectorAll("#merging option")) option.value = codes.get(option.value) ?? option.value;
  }
}
