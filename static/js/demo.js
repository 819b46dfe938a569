/** Keeps the demo's start page fresh. It belongs to nobody, so it has no socket to listen to. */
import { parse } from "./elements.js";
import { morph } from "./morph.js";

const EVERY_MS = 5000;

async function renew() {
  if (document.hidden) return;
  const response = await fetch(location.href).catch(() => null);
  if (response?.ok) morph(document.getElementById("doors"), parse(await response.text()).getElementById("doors"));
}

setInterval(renew, EVERY_MS);
document.addEventListener("visibilitychange", renew);
