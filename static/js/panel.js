/** The one dialog: a form, or whatever has been picked. Any link with data-panel opens in it. */
import { element, parse } from "./elements.js";
import { toast } from "./messages.js";
import { morph } from "./morph.js";
import { settle, steadily } from "./steady.js";
import { t } from "./text.js";

const dialog = document.getElementById("panel");
const body = document.getElementById("panel-body");
let following = null; // the address of a panel that keeps itself up to date
let turn = 0;

async function fetchPanel(address) {
  const url = new URL(address, location.href);
  url.searchParams.set("post", document.body.dataset.post ?? "");
  const response = await fetch(url).catch(() => null);
  if (!response?.ok || response.redirected) return null;
  const fresh = body.cloneNode();
  fresh.append(...parse(await response.text()).body.childNodes);
  return fresh;
}

export function showPanel(...content) {
  turn += 1;
  following = null;
  body.replaceChildren(...content);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
  settle(body);
  const first = [...body.querySelectorAll("input, select, textarea")].find((field) => field.required && !field.value);
  (first ?? body.querySelector("[data-command] .primary") ?? dialog.querySelector(".close")).focus({ preventScroll: !first });
  body.dispatchEvent(new CustomEvent("panel:shown", { bubbles: true }));
}

/** `address` is absolute, or under the railway's pages. `about` names the card that the panel hides. */
export async function openPanel(address, query, about) {
  const root = /^(\/|https?:)/.test(address) ? "" : document.body.dataset.root;
  const whole = root + address + (query ? `?${new URLSearchParams(query)}` : "");
  const fresh = await fetchPanel(whole);
  if (!fresh) return toast("problem", t("Det gick inte att visa. Försök igen.", "It could not be shown. Try again."));
  if (about) fresh.querySelector("#panel-title").after(element("p.detail", about));
  const hasForm = fresh.querySelector("form");
  showPanel(...fresh.childNodes);
  if (!hasForm) following = whole;
}

export const openForm = (path, values = {}, about) => openPanel("form/", { path, values: JSON.stringify(values) }, about);
export const closePanel = () => dialog.close();

dialog.addEventListener("close", () => (following = null));

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-panel]");
  if (link) {
    event.preventDefault();
    openPanel(link.href);
  }
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  const outside = event.target === dialog && (event.x < left || event.x > right || event.y < top || event.y > bottom);
  // A stray tap beside a form must not throw away what has been typed.
  if (event.target.closest("[data-close]") || (outside && !body.querySelector("form"))) closePanel();
});

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-panel]")) return;
  event.preventDefault();
  openPanel(event.target.getAttribute("action"), new FormData(event.target));
});

document.addEventListener("live:refreshed", async () => {
  const asked = turn;
  const fresh = following && (await fetchPanel(following));
  if (fresh) steadily(() => asked === turn && morph(body, fresh));
});
