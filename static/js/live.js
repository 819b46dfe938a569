/**
 * Keeps the page's [data-live] parts up to date, and locks the page when contact is lost.
 *
 * Events on document: live:entry (detail is the journal entry), live:heartbeat, live:refreshed.
 */
import { duration, now, setClock } from "./clock.js";
import { parse } from "./elements.js";
import { morph } from "./morph.js";
import { steadily } from "./steady.js";

const SILENCE_MS = 3500;
const FAR_NEWS_MS = 3000;
const MINUTE_SPREAD_BEATS = 12;
const GIVE_WAY_MS = 160;
const SENDER_GIVES_WAY_MS = 50;
const ACCESS_LOST = 4403;
const TRAIN_REPORT = /^(clearance_(requested|granted|refused|revoked)|train_(out|in))$/;

const page = document.body.dataset;
// Terminals take turns at the new minute, or together they would hold up a train report.
const turn = page.follows ? Math.random() * MINUTE_SPREAD_BEATS : 0;
let beatsBehind = 0;
let socket;
let heard = Number(page.seq); // the last entry that the socket has brought
let heardAt = Date.now();
let shownAt = Date.now(); // when the page was last known to be right
let shownMinute;
let lost = false;
let running = null;
let again = false;
let sending = 0; // commands on their way, each of which ends with a load
let later = null;
let patient = false; // the next load may wait for a new forecast

export const isLost = () => lost;
const announce = (name, detail) => document.dispatchEvent(new CustomEvent(name, { detail }));
const minute = () => Math.floor(now() / 60_000);

/** Resolves once the page shows what the server had when it was called. */
export function refresh() {
  again = true;
  running ??= (async () => {
    while (again) {
      again = false;
      await load();
    }
    running = null;
  })();
  return running;
}

async function load() {
  clearTimeout(later);
  later = null;
  shownMinute = minute();
  beatsBehind = 0;
  const parts = document.querySelectorAll("[data-live]");
  // A post shows its news first, and the forecast that follows from it a little later.
  const hasty = ["desk", "terminal"].includes(page.post) && !patient;
  patient = false;
  if (hasty) refreshSoon();
  let fresh = null;
  if (parts.length) {
    try {
      const response = await fetch(location.href, { headers: { "X-Live": hasty ? "haste" : "leisure" }, signal: AbortSignal.timeout(8000) });
      if (response.redirected || response.status === 404) return location.reload();
      if (!response.ok) return lock(true);
      fresh = parse(await response.text());
    } catch {
      return lock(true);
    }
  }
  await steadily(() => {
    if (!fresh) return;
    for (const part of parts) {
      const wanted = fresh.getElementById(part.id);
      if (wanted) morph(part, wanted);
    }
    // Only a restored backup takes the journal backwards.
    if (Number(fresh.body.dataset.seq) < Number(page.seq)) location.reload();
    page.seq = fresh.body.dataset.seq;
    page.follows = fresh.body.dataset.follows ?? "";
    setClock(fresh.body.dataset.time, fresh.body.dataset.rate);
  });
  lock(Date.now() - heardAt > SILENCE_MS || (lost && socket?.readyState !== WebSocket.OPEN));
  announce("live:refreshed");
}

function lock(locked) {
  if (!locked && !lost) return;
  lost = locked;
  document.getElementById("contact-lost").hidden = !locked;
  document.getElementById("contact-age").textContent = duration((Date.now() - shownAt) / 1000);
  for (const button of document.querySelectorAll("[data-action], [data-command] button:not([type=button])")) button.disabled = locked;
}

function refreshUnlessShown(seq, wait) {
  setTimeout(() => seq > Number(page.seq) && refresh(), wait);
}

/** Sends a command, and then shows what it changed in a single load. */
export async function refreshAfter(command) {
  sending += 1;
  await command();
  await new Promise((resolve) => setTimeout(resolve, SENDER_GIVES_WAY_MS));
  sending -= 1;
  await refresh();
}

function refreshSoon() {
  later ??= setTimeout(() => {
    patient = !running;
    refresh();
  }, FAR_NEWS_MS * (0.5 + Math.random()));
}

/** Another station's report of a train that this page does not show can wait for the next minute. */
function mayMatter(entry) {
  const shown = [...document.querySelectorAll("[data-train]")].map((row) => row.dataset.train);
  return !TRAIN_REPORT.test(entry.kind) || entry.trains.some((train) => shown.includes(train));
}

function receive(message) {
  heardAt = Date.now();
  if (message.type === "entry") {
    heard = message.seq;
    announce("live:entry", message);
    if (message.seq <= Number(page.seq) && document.querySelector("[data-live]")) return;
    const follows = page.follows ? JSON.parse(page.follows) : null;
    const near = !follows || !message.stations.length || message.stations.some((code) => follows.includes(code));
    // The other end of a train report is served first, then whoever sent it, then everyone else.
    const ends = [message.data.from, message.data.to];
    const givesWay = TRAIN_REPORT.test(message.kind) && !ends.some((code) => follows?.includes(code));
    if (near && givesWay) refreshUnlessShown(message.seq, GIVE_WAY_MS);
    else if (near && sending) refreshUnlessShown(message.seq, 2 * GIVE_WAY_MS);
    else if (near) refresh();
    else if (mayMatter(message)) refreshSoon();
  } else if (message.type === "heartbeat") {
    setClock(message.time, message.rate);
    document.getElementById("watch-stopped").hidden = message.watch;
    for (const station of document.querySelectorAll("[data-contact]")) {
      station.classList.toggle("silent", message.out_of_contact.includes(station.dataset.contact));
    }
    if (lost) refresh();
    else if (minute() !== shownMinute && ++beatsBehind > turn) refreshSoon();
    if (!lost) shownAt = Date.now();
    announce("live:heartbeat", message);
  }
}

function connect() {
  socket?.close();
  const opened = new WebSocket(`${location.origin.replace("http", "ws")}${page.socket}?after=${heard}`);
  opened.onmessage = (event) => opened === socket && receive(JSON.parse(event.data));
  opened.onclose = (event) => event.code === ACCESS_LOST && location.reload();
  opened.startedAt = Date.now();
  socket = opened;
}

function check() {
  const silent = Date.now() - heardAt > SILENCE_MS;
  if (silent || lost) lock(true);
  const stuck = silent && Date.now() - socket.startedAt > SILENCE_MS;
  const closed = socket.readyState === WebSocket.CLOSED && Date.now() - socket.startedAt > 1000;
  if (!stuck && !closed) return;
  connect();
  // A socket that is turned away cannot say why, but the page can: it leads to signing in.
  if (lost && !running) refresh();
}

export function startLive() {
  shownMinute = minute();
  connect();
  setInterval(check, 500);
  document.addEventListener("visibilitychange", check);
}
