/** Forms with data-upload send a timetable file and go on to its review. A typed line is sent as a railway document. */
import { post } from "../api.js";
import { element } from "../elements.js";
import { grounds } from "../messages.js";
import { t } from "../text.js";

const complain = (form, problem) => form.querySelector(".outcome").replaceChildren(element("div.problem", ...grounds(problem)));

async function upload(form, file) {
  if (form.ariaBusy) return;
  const body = new FormData();
  for (const name of ["railway", "date"]) if (form.elements[name]?.value) body.append(name, form.elements[name].value);
  body.append("file", file);
  const busy = (on) => {
    form.ariaBusy = on ? "true" : null;
    form.querySelector("progress")?.toggleAttribute("hidden", !on);
  };
  busy(true);
  const { ok, data } = await post(form.dataset.upload, body);
  busy(false);
  if (ok) location.assign(`${form.dataset.reviews}${data.id}/`);
  else complain(form, data);
}

function typedLine(form) {
  const stations = [];
  for (const line of form.elements.stations.value.split("\n").filter((each) => each.trim())) {
    const [name, place] = line.split(/[;\t]/).map((part) => part.trim());
    const km = place ? Number(place.replace(",", ".")) : undefined;
    if (!name || Number.isNaN(km)) throw new RangeError(t(`”${line}”: skriv ett namn, och km som ett tal.`, `“${line}”: write a name, and km as a number.`));
    if (stations.some(({ code }) => code === name)) throw new RangeError(t(`${name} står två gånger.`, `${name} is listed twice.`));
    stations.push({ code: name, km });
  }
  const name = form.elements.title.value.trim();
  const slug = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 50) ?? "bana";
  const sections = stations.slice(1).map(({ code }, before) => ({ from: stations[before].code, to: code }));
  return new File([JSON.stringify({ format: 1, slug, name, language: t("sv", "en"), stations, sections, trains: [] })], name);
}

document.getElementById("typed")?.addEventListener("submit", (event) => {
  event.preventDefault();
  try {
    upload(event.target, typedLine(event.target));
  } catch (error) {
    complain(event.target, { detail: error.message });
  }
});

const zone = document.querySelector(".drop");
if (zone) {
  const input = zone.querySelector("input");
  input.addEventListener("change", async () => {
    if (input.files.length) await upload(input.form, input.files[0]);
    input.value = ""; // so that the same file can be chosen again once it is mended
  });
  // The whole page takes the file: one dropped beside the zone would otherwise replace the page.
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    zone.classList.remove("over");
    upload(input.form, event.dataTransfer.files[0]);
  });
}
