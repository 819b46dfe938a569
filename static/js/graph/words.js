// What the graph says about the things on it. Each description is a heading and further lines.
import { t } from "../text.js";
import { arrival, departure, timed } from "./progress.js";

export const layerNames = () => ({
  booked: t("Tidtabell", "Booked"),
  actual: t("Verklig", "Actual"),
  forecast: t("Prognos", "Forecast"),
  proposed: t("Förslag", "Proposed"),
});

export const markNames = () => ({
  meet: t("Möte", "Meet"),
  overtaking: t("Förbigång", "Overtaking"),
  conflict: t("Konflikt", "Conflict"),
  proposed: t("Föreslaget möte", "Proposed meet"),
});

export const boxNames = () => ({
  possession: t("⟨Bandisposition⟩", "Possession"),
  obstruction: t("Hinder", "Obstruction"),
  restriction: t("Hastighetsnedsättning", "Speed restriction"),
});

const stateNames = () => ({
  requested: t("begärd", "requested"),
  granted: t("beviljad", "granted"),
  active: t("pågår", "in force"),
  ended: t("avslutad", "ended"),
});

function callTimes(scene, call) {
  const [arrives, departs] = [call[1], call[2]].map((time) => (time == null ? null : scene.clock(time)));
  if (arrives === departs) return arrives;
  return [arrives && `${t("ank", "arr")} ${arrives}`, departs && `${t("avg", "dep")} ${departs}`].filter(Boolean).join(", ");
}

/** The train's times at a station; of two calls there, the one nearer in time. */
function timesAt(scene, source, code, time) {
  return Object.entries(layerNames()).flatMap(([layer, name]) => {
    const [call] = timed(source[layer])
      .filter((each) => each[0] === code)
      .sort((one, other) => Math.abs(arrival(one) - time) - Math.abs(arrival(other) - time));
    return call ? [`${name}: ${callTimes(scene, call)}`] : [];
  });
}

function describeTrain(scene, { source }, time, row) {
  const booked = timed(source.booked);
  const [first, last] = [booked[0], booked.at(-1)];
  const station = scene.stations[Math.round(row)];
  const times = timesAt(scene, source, station.code, time);
  const kind = source.extra ? t("Extratåg", "Extra train") : t("Tåg", "Train");
  return [
    `${kind} ${source.number}${source.cancelled ? t(", inställt", ", cancelled") : ""}`,
    first &&
      `${scene.name(first[0])} ${scene.clock(departure(first))} – ${scene.name(last[0])} ${scene.clock(arrival(last))}`,
    source.note,
    times.length && `${t("Tider i", "Times at")} ${station.name}`,
    ...times,
  ];
}

export const stretchName = (scene, from, to) =>
  to == null || to === from ? scene.name(from) : `${scene.name(from)}–${scene.name(to)}`;

function describeBox(scene, { source }) {
  const until = source.end == null ? t(" tills vidare", " until further notice") : `–${scene.clock(source.end)}`;
  const kind = [boxNames()[source.kind], stateNames()[source.state]].filter(Boolean).join(", ");
  return [
    source.label,
    kind,
    `${stretchName(scene, source.stations[0], source.stations.at(-1))} ${scene.clock(source.start)}${until}`,
    source.margin && `${t("Marginal", "Margin")} ${source.margin} min`,
    source.alarm && t("Larm", "Alarm"),
  ];
}

function describeMark(scene, { source }) {
  const where = `${stretchName(scene, source.station, source.to)} ${scene.clock(source.time)}`;
  return [markNames()[source.kind], source.label, where];
}

export function describe(scene, item, time, row) {
  const describer = { train: describeTrain, box: describeBox, mark: describeMark }[item.kind];
  return describer(scene, item, time, row).filter(Boolean).map(String);
}

export const modeHints = () => ({
  pan: "",
  box: t("Dra en ruta över sträckan och tiden. Grönt är ledigt. Esc avbryter.", "Drag a box over the stretch and the time. Green is free. Esc cancels."),
  draw: t(
    "Klicka ut tågets väg. Enter eller dubbelklick avslutar, Esc avbryter.",
    "Click out the train's path. Enter or a double click finishes, Esc cancels.",
  ),
});

/** The keys of the page around the graph, each with the name of the control that it works. */
export const pageKeys = () =>
  [...document.querySelectorAll("[data-shortcut]")].map((control) => [
    control.dataset.shortcut.toUpperCase(),
    control.ariaLabel ?? control.firstChild.textContent.replace("▾", "").trim(),
  ]);

export const controlHelp = () => [
  [t("Dra, piltangenter", "Drag, arrow keys"), t("Flytta bilden", "Pan")],
  [t("Hjul, nyp, + och −", "Wheel, pinch, + and −"), t("Zooma tiden", "Zoom the time")],
  [t("Alt med hjul, + eller −", "Alt with wheel, + or −"), t("Zooma sträckan", "Zoom the distance")],
  ["Home, End", t("Nu, hela dagen", "Now, whole day")],
  ["Page Down, Page Up", t("Nästa, föregående i grafen", "Next, previous on the graph")],
  ["Enter", t("Öppna det valda", "Open what is chosen")],
  [t("Skift och dra", "Shift and drag"), t("Markera sträcka och tid", "Mark a stretch and a time")],
  [t("Pilar, mellanslag", "Arrows, space"), t("Sätt ut punkter när du ritar", "Set points when drawing")],
];
