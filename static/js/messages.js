/** How answers are shown: refusals with their rules, warnings, and the orders that a command would issue. */
import { element } from "./elements.js";
import { t } from "./text.js";

export function ground({ detail, rule }) {
  if (!rule) return element("p", detail);
  const link = Object.assign(element("a.rule", rule), { href: `/handbook/rule/?${new URLSearchParams({ cite: rule })}`, target: "_blank" });
  return element("p", detail, " ", link);
}

export const grounds = (problem) => (problem.reasons ?? (problem.errors?.length ? problem.errors : [problem])).map(ground);

export function consequences({ orders = [], warnings = [] }) {
  const shown = warnings.length ? [element("div.caution", ...warnings.map(ground))] : [];
  for (const order of orders) {
    const to = order.receipts.map((receipt) => receipt.addressee + (receipt.deliver_at ? ` (${receipt.deliver_at_name})` : ""));
    shown.push(element("h3", order.name, " ", element("small", `${t("till", "to")} ${to.join(", ")}`)), element("p.quote", order.text));
  }
  return shown;
}

/** `tone` is "done", "warn" or "problem". */
export function toast(tone, ...content) {
  const toasts = document.getElementById("toasts");
  const shown = element(`div.toast.${tone}`, ...content);
  toasts.replaceChildren(shown);
  // Shown anew, so that it lies above a panel opened since.
  toasts.togglePopover(false);
  toasts.togglePopover(true);
  setTimeout(() => shown.remove(), tone === "done" ? 3000 : 9000);
}
