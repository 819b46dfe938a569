/** Fields that are shown only when they apply, and faults said in the page's language rather than the browser's. */
import { element } from "./elements.js";
import { t } from "./text.js";

function showWhatApplies(scope) {
  for (const box of scope.querySelectorAll("[data-depends]")) {
    const [name, values] = JSON.parse(box.dataset.depends);
    const other = box.closest("form").elements[name];
    if (!other) continue;
    box.hidden = other.disabled || !values.includes(other.type === "checkbox" ? String(other.checked) : other.value);
    for (const field of box.querySelectorAll("input, select, textarea")) field.disabled = box.hidden;
  }
}

/** "940" and "9.40" are both "09:40". */
export const timeOfDay = (typed) => typed.replace(/\D/g, "").padStart(4, "0").replace(/^../, "$&:");

function fault({ validity, validationMessage, type, min, max, dataset }) {
  if (validity.customError) return validationMessage;
  if (validity.badInput) return type === "number" ? t("Skriv ett tal.", "Enter a number.") : t("Fyll i hela fältet.", "Fill in all of it.");
  if (validity.valueMissing) {
    if (type === "checkbox") return t("Kryssa i rutan.", "Tick the box.");
    return ["select-one", "radio", "file"].includes(type) ? t("Välj här.", "Choose here.") : t("Fyll i det här.", "Fill this in.");
  }
  if (dataset.kind === "instant") return t("Skriv ett klockslag, till exempel 09:40.", "Enter a time, such as 09:40.");
  if (validity.rangeUnderflow) return `${t("Lägst", "At least")} ${min}.`;
  if (validity.rangeOverflow) return `${t("Högst", "At most")} ${max}.`;
  if (validity.stepMismatch) return t("Skriv ett jämnare värde.", "Enter a rounder value.");
  return t("Det här går inte att läsa. Kontrollera det.", "This cannot be read. Check it.");
}

const clearFault = (form) => form?.querySelector("[data-fault]")?.remove();

document.addEventListener(
  "invalid",
  (event) => {
    const field = event.target;
    event.preventDefault();
    if (field !== field.form?.querySelector(":invalid:not(fieldset)")) return;
    clearFault(field.form);
    const words = Object.assign(element("p.error", fault(field)), { role: "alert" });
    words.dataset.fault = "";
    (field.closest("label, .instant") ?? field).after(words);
    field.closest("details")?.setAttribute("open", "");
    field.focus();
  },
  true,
);

document.addEventListener("input", ({ target }) => {
  clearFault(target.form);
  if (target.form) showWhatApplies(target.form);
});
document.addEventListener("change", ({ target }) => {
  if (target.dataset.kind === "instant" && target.value && target.validity.valid) target.value = timeOfDay(target.value);
});
document.addEventListener("panel:shown", ({ target }) => showWhatApplies(target));
