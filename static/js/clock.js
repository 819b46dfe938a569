/** The railway's clock, carried on between heartbeats, and every countdown on the page. */
import { t } from "./text.js";

const { time, rate: firstRate, zone } = document.body.dataset;
let shown = Date.parse(time);
let rate = Number(firstRate);
let since = performance.now();

/** Milliseconds since 1970 by the railway's clock. */
export const now = () => shown + (performance.now() - since) * rate;

export function setClock(newTime, newRate) {
  [shown, rate, since] = [Date.parse(newTime), Number(newRate), performance.now()];
  tick();
}

export function duration(seconds) {
  const two = (n) => String(Math.floor(n)).padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  return hours ? `${hours}:${two((seconds % 3600) / 60)}:${two(seconds % 60)}` : `${Math.floor(seconds / 60)}:${two(seconds % 60)}`;
}

const face = zone && new Intl.DateTimeFormat("sv-SE", { timeZone: zone, timeStyle: "medium" });

function write(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

function tick() {
  write(document.getElementById("clock"), face.format(now()));
  write(document.getElementById("clock-rate"), rate === 1 ? "" : rate ? `${rate}×` : t("står", "stopped"));
  for (const countdown of document.querySelectorAll("[data-countdown]")) {
    const left = Math.round((Date.parse(countdown.dataset.countdown) - now()) / 1000);
    write(countdown, (left < 0 ? "+" : "") + duration(Math.abs(left)));
    countdown.classList.toggle("past", left < 0);
  }
}

export function startClock() {
  document.addEventListener("live:refreshed", tick);
  setInterval(tick, 250);
  tick();
}
