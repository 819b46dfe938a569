/**
 * Keeps the page's [data-live] parts up to date, and locks the page when contact is lost.
 *
 * A load is "urgent" when someone waits for it, and otherwise "routine"; dispatch/config/lanes.py serves them so.
 * Events on document: live:entry (detail is the journal entry), live:heartbeat, live:refreshed.
 */
import { duration, now, setClock } from "./clock.js";
import { parse } from "./elements.js";
import { morph } from "./morph.js";
import { steadily } from "./steady.js";

const SILENCE_MS = 3500;
const LONGEST_LOAD_MS = 8000;
const SOON_MS = 3000;
const MINUTE_SPREAD_BEATS = 12;
// The other end of a train report is served before its sender.
const SENDER_WAITS_MS = 50;
const ACCESS_LOST = 4403;
const OVERTAKEN = "overtaken";
const TRAIN_REPORT = /^(clearance_(requested|granted|refused|revoked)|train_(out|in))$/;

const page = document.body.dataset;
// Terminals take turns at the new minute, rather than all ask at once.
const turn = page.follows ? Math.random() * MINUTE_SPREAD_BEATS : 0;
let beatsBehind = 0;
let socket;
let heard = Number(page.seq); // the last entry that the socket has brought
let heardAt = Date.now();
let shownAt = Date.now(); // when the page was last known to be right
let shownMinute;
let lost = false;
let wanted = null; // the kind of load that is to come next
let loading = null; // resolves when no more are wanted
let routineLoad = null;
let soon = null;
let sending = 0; // commands on their way, each of which ends with a load

export const isLost = () => lost;
const announce = (name, detail) => document.dispatchEvent(new CustomEvent(name, { detail }));
const minute = () => Math.floor(now() / 60_000);

function request(kind) {
  if (wanted !== "urgent") wanted = kind;
  if (kind === "urgent") routineLoad?.abort(OVERTAKEN);
  loading ??= (async () => {
    while (wanted) await load();
    loading = null;
  })();
  return loading;
}

function refreshSoon() {
  soon ??= setTimeout(() => {
    soon = null;
    request("routine");
  }, SOON_MS * (0.5 + Math.random()));
}

/** Resolves once the page shows what the server had when it was called. */
export function refresh(kind = "urgent") {
  // News is shown at once with the latest forecast there is, and again when the forecast has taken it in.
  clearTimeout(soon);
  soon = null;
  if (["desk", "terminal"].includes(page.post)) refreshSoon();
  return request(kind);
}

/** Sends a command, and then shows what it changed in a single load. */
export async function refreshAfter(command) {
  sending += 1;
  await command();
  await new Promise((resolve) => setTimeout(resolve, SENDER_WAITS_MS));
  sending -= 1;
  await refresh();
}

/** The page as it is now, or null if it could not be had. */
async function fetchPage(kind) {
  const control = new AbortController();
  const timer = setTimeout(() => control.abort(), LONGEST_LOAD_MS);
  routineLoad = kind === "routine" ? control : null;
  try {
    const response = await fetch(location.href, { headers: { "X-Live": kind }, signal: control.signal });
    if (response.redirected || response.status === 404) location.reload();
    else if (response.ok) return parse(await response.text());
    else lock(true);
  } catch {
    if (control.signal.reason !== OVERTAKEN) lock(true);
  } finally {
    clearTimeout(timer);
  }
  return null;
}

function show(parts, fresh) {
  for (const part of parts) {
    const renewed = fresh.getElementById(part.id);
    if (renewed) morph(part, renewed);
  }
  const { seq, follows = "", time, rate } = fresh.body.dataset;
  // Only a restored backup takes the journal backwards.
  if (Number(seq) < Number(page.seq)) location.reload();
  Object.assign(page, { seq, follows });
  setClock(time, rate);
}

async function load() {
  const kind = wanted;
  wanted = null;
  shownMinute = minute();
  beatsBehind = 0;
  const parts = document.querySelectorAll("[data-live]");
  const fresh = parts.length ? await fetchPage(kind) : null;
  if (parts.length && !fresh) return;
  await steadily(() => fresh && show(parts, fresh));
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

/** A terminal follows its own stations, and every other page follows everything. */
function takeEntry(entry) {
  const follows = page.follows ? JSON.parse(page.follows) : null;
  const report = TRAIN_REPORT.test(entry.kind);
  if (!follows || !entry.stations.length || entry.stations.some((code) => follows.includes(code))) {
    const toHere = report && [entry.data.from, entry.data.to].some((code) => follows?.includes(code));
    if (sending) refreshSoon();
    else refresh(toHere || entry.kind === "alarm_raised" ? "urgent" : "routine");
    return;
  }
  // Another station's report of a train that is not shown here can wait for the next minute.
  const shown = [...document.querySelectorAll("[data-train]")].map((row) => row.dataset.train);
  if (!report || entry.trains.some((train) => shown.includes(train))) refreshSoon();
}

function takeHeartbeat({ time, rate, watch, out_of_contact: silent }) {
  setClock(time, rate);
  document.getElementById("watch-stopped").hidden = watch;
  for (const station of document.querySelectorAll("[data-contact]")) {
    station.classList.toggle("silent", silent.includes(station.dataset.contact));
  }
  if (lost) return refresh();
  shownAt = Date.now();
  if (minute() !== shownMinute && ++beatsBehind > turn) refreshSoon();
}

function receive(message) {
  heardAt = Date.now();
  if (message.type === "entry") {
    heard = message.seq;
    announce("live:entry", message);
    const alreadyShown = message.seq <= Number(page.seq) && document.querySelector("[data-live]");
    if (!alreadyShown) takeEntry(message);
  } else if (message.type === "heartbeat") {
    takeHeartbeat(message);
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
  if (lost && !loading) refresh();
}

export function startLive() {
  shownMinute = minute();
  connect();
  setInterval(check, 500);
  document.addEventListener("visibilitychange", check);
}
