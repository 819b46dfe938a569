/** The graph of one day of a plan, with its date field. */
import { get } from "../api.js";
import { Graph } from "../graph/graph.js";

export const host = document.getElementById("graph");
export const graph = new Graph(host);
export const dateField = document.getElementById("graph-date");
export const planPath = `plans/${host.dataset.plan}/`;
export let data = null;

let turn = 0;

/** Resolves to the answer, or to null if a later question has been asked since. */
export async function draw(query = {}) {
  const asked = (turn += 1);
  const answer = await get(`${planPath}graph/`, { ...(dateField.value && { date: dateField.value }), ...query });
  if (asked !== turn) return null;
  if (answer.ok) {
    data = answer.data;
    dateField.value = data.date;
    const weekday = new Date(data.date).toLocaleDateString(document.documentElement.lang, { weekday: "long", timeZone: "UTC" });
    document.getElementById("graph-weekday").textContent = weekday;
    graph.show(data);
  }
  return answer;
}

/** Turns to the line that has most of these stations, unless the one shown has as many. */
export function showStations(codes) {
  const counts = data.lines.map((line) => line.stations.filter(({ code }) => codes.includes(code)).length);
  const most = Math.max(...counts);
  if (counts[graph.line] < most) graph.chooseLine(counts.indexOf(most));
}

/** A year that is still being typed is not yet a choice. */
export const onDate = (act) => dateField.addEventListener("change", () => /^[12]/.test(dateField.value) && act());

for (const button of document.querySelectorAll("[data-shows]")) {
  button.addEventListener("click", () => {
    dateField.value = button.dataset.shows;
    dateField.dispatchEvent(new Event("change"));
  });
}
