/** Buttons with data-action: one tap sends the command, or with data-form opens its form. */
import { post } from "./api.js";
import { element } from "./elements.js";
import { isLost, refreshAfter } from "./live.js";
import { ground, grounds, toast } from "./messages.js";
import { closePanel, openForm, showPanel } from "./panel.js";
import { isSettling } from "./steady.js";
import { t } from "./text.js";

/** Sends a command and resolves to its answer. What a refusal says is left to the caller, except a list of what is open. */
export async function send(path, body, options) {
  const answer = await post(path, body, options);
  if (!answer.ok && answer.data.open) {
    offerHandover(path, body, answer.data);
    return { ...answer, shown: true };
  }
  if (answer.data.warnings?.length) toast("warn", ...answer.data.warnings.map(ground));
  if (answer.ok) document.dispatchEvent(new CustomEvent("command:done", { detail: { path, answer: answer.data } }));
  return answer;
}

function offerHandover(path, body, { code, open, seq, reasons }) {
  const closing = code === "open_items";
  const accept = element("button.button.primary", closing ? t("Avsluta dagen", "Close the day") : t("Jag tar över", "I accept"));
  Object.assign(accept.dataset, { action: path, body: JSON.stringify({ ...body, accept: seq }), closes: "" });
  const items = open.length ? open.map((item) => item.text) : [t("Inget är öppet.", "Nothing is open.")];
  const title = Object.assign(element("h2", closing ? t("Avsluta dagen", "Close the day") : t("Överlämning", "Handover")), { id: "panel-title" });
  // Further grounds are things that accepting does not mend.
  const [lead, ...inTheWay] = reasons;
  const last = inTheWay.length ? element("div.problem", ...inTheWay.map(ground)) : element("div.actions", accept);
  showPanel(title, element("p", lead.detail), element("ul", ...items.map((text) => element("li", text))), last);
}

document.addEventListener("click", async (event) => {
  const button = event.target.closest("[data-action]");
  if (!button || isLost() || isSettling(button) || button.ariaBusy) return;
  const body = JSON.parse(button.dataset.body ?? "{}");
  if ("form" in button.dataset) return openForm(button.dataset.action, body, button.closest(".item")?.querySelector("h3").textContent);
  // A time that has been typed goes with the next report, and with that one only.
  const happened = "timed" in button.dataset && document.getElementById("happened");
  if (happened?.value) body.at = happened.value;
  button.ariaBusy = "true";
  await refreshAfter(async () => {
    const answer = await send(button.dataset.action, body);
    if (answer.ok && body.at && happened) happened.value = "";
    if (answer.ok && "closes" in button.dataset) closePanel();
    if (!answer.ok && !answer.shown) toast("problem", ...grounds(answer.data));
  });
  button.ariaBusy = null;
});
