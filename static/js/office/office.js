/** The office's pages: forms that send only what was changed, QR codes, and the way to upload a timetable. */
import { send } from "../actions.js";
import { element } from "../elements.js";
import { readFields } from "../forms.js";
import { grounds, toast } from "../messages.js";
import { showPanel } from "../panel.js";
import { t } from "../text.js";
import "./upload.js";

function isChanged(field) {
  if (field.type === "checkbox") return field.checked !== field.defaultChecked;
  if (!field.options) return field.value !== field.defaultValue;
  return field.selectedIndex !== Math.max(0, [...field.options].findIndex((option) => option.defaultSelected));
}

/** So that two people's edits do not undo each other, and so that an emptied field can say so. */
function sendChangesOnly(form) {
  form.readBody = () => {
    const body = readFields(form);
    for (const field of form.querySelectorAll("[data-kind]")) {
      if (!isChanged(field)) delete body[field.name];
      else if (field.value === "") body[field.name] ??= field.type === "number" ? null : "";
    }
    return body;
  };
}

document.querySelectorAll("[data-changes-only]").forEach(sendChangesOnly);

// The settings reload their page, since the header and the other form depend on them.
if (location.search === "?saved") {
  history.replaceState(null, "", location.pathname);
  toast("done", element("p", t("Sparat.", "Saved.")));
}

let subject = null; // the station, section or person whose button was last pressed

document.addEventListener("panel:shown", ({ target }) => {
  const form = target.querySelector("form[data-command]");
  if (!form) return;
  if (subject) form.querySelector("h2").append(" ", element("small", subject));
  if (form.dataset.command.endsWith("/change/")) sendChangesOnly(form);
  // Another name would add a second one instead of changing this.
  const identity = { "staff/": "username", "network/crossings/": "name" }[form.dataset.command];
  const field = identity && form.elements.namedItem(identity);
  if (field?.value) field.readOnly = true;
});

async function invite(path) {
  const origin = document.getElementById("origin")?.value ?? location.origin;
  const { ok, data } = await send(path, { origin });
  if (!ok) return toast("problem", ...grounds(data));
  showPanel(
    Object.assign(element("h2", `${t("Logga in som", "Sign in as")} ${data.name}`), { id: "panel-title" }),
    element("p", t("Läs av koden med enhetens kamera. Den gäller en gång, i en kvart.", "Scan the code with the device's camera. It works once, for a quarter of an hour.")),
    Object.assign(element("img.qr"), { src: data.qr, alt: t("QR-kod", "QR code") }),
    element("p.quote", data.sign_in_url),
  );
}

document.addEventListener("click", ({ target }) => {
  if (!target.closest("dialog")) subject = target.closest("[data-subject]")?.dataset.subject;
  const path = target.closest("[data-invite]")?.dataset.invite;
  if (path) invite(path);
});
