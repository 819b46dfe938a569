/** Fields that are shown only when they apply, and faults said in the page's language rather than the browser's. */
import { element } from "./elements.js";
import { t } from "./text.js";

function showWhatApplies(scope) {
  for (const box of scope.querySelectorAll("[data-depends]")) {
    const [name, values] = JSON.parse(box.dataset.depends);
    const other = box.closest("form").elements[name];
    if (!other) continue;
    box.hidden = other.disabled || !values.includes(other.type === "checkbox" ? String(other.checked) : other.value);
    box.querySelector("[name]").disabled = box.hidden;
  }
}

function fault({ validity, validationMessage, type, min, max }) {
  if (validity.customError) return validationMessage;
  if (validity.badInput) return type === "number" ? t("Skriv ett tal.", "Enter a number.") : t("Fyll i hela fältet.", "Fill in all of it.");
  if (validity.valueMissing) {
    if (type === "checkbox") return t("Kryssa i rutan.", "Tick the box.");
    return ["select-one", "radio", "file"].includes(type) ? t("Välj här.", "Choose here.") : t("Fyll i det här.", "Fill this in.");
  }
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
    (field.closest("label") ?? field).after(words);
    field.closest("details")?.setAttribute("open", "");
    field.focus();
  },
  true,
);

document.addEventListener("input", ({ target }) => {
  clearFault(target.form);
  if (target.form) showWhatApplies(target.form);
});
document.addEventListener("panel:shown", ({ target }) => showWhatApplies(target));
