/** On the desk: waits for a proposal that is being worked out, and searches for paths as the wish is changed. */
import { parse } from "./elements.js";
import { refresh } from "./live.js";
import { toast } from "./messages.js";
import { morph } from "./morph.js";
import { closePanel } from "./panel.js";
import { t } from "./text.js";

const ASK_AGAIN_MS = 600;
const TYPING_MS = 250;

let waiting;
let typing;
let turn = 0;

// A proposal is not in the journal, so the socket does not tell when it is ready.
function awaitProposal() {
  clearTimeout(waiting);
  if (document.querySelector("[data-key=proposal-working]")) waiting = setTimeout(refresh, ASK_AGAIN_MS);
}

async function search(form, asked) {
  const address = `${document.body.dataset.root}${form.dataset.search}?${new URLSearchParams(new FormData(form))}`;
  const response = await fetch(address).catch(() => null);
  const fresh = response?.ok && !response.redirected && parse(await response.text());
  if (asked !== turn) return;
  if (!fresh) return toast("problem", t("Sökningen misslyckades. Försök igen.", "The search failed. Try again."));
  for (const part of document.querySelectorAll("[data-found]")) morph(part, fresh.getElementById(part.id));
  document.getElementById("path-offers")?.removeAttribute("inert");
}

function searchSoon(event) {
  const form = event.target.closest("form[data-search]");
  if (!form) return;
  event.preventDefault();
  // What is shown answers the wish as it was, and must not be ordered.
  document.getElementById("path-offers").inert = true;
  clearTimeout(typing);
  typing = setTimeout(search, TYPING_MS, form, (turn += 1));
}

document.addEventListener("input", searchSoon);
document.addEventListener("submit", searchSoon);
document.addEventListener("panel:shown", ({ target }) => target.querySelector("#path-offers .primary")?.focus());
document.addEventListener("live:refreshed", awaitProposal);
document.addEventListener("command:done", ({ detail }) => /^proposals\/\d+\//.test(detail.path) && closePanel());
awaitProposal();
