/** The free gaps of each stretch that a possession is dragged over, fetched when first asked for. */
import { get } from "./api.js";

/** Shades them on the graph. Returns a function to call with the graph's data whenever that is new. */
export function shadeGaps(graph) {
  let day = null;
  let known = new Map();
  let asked = new Set();

  async function ask(key, query) {
    const [turn, { date, midnight }] = [asked.add(key), day];
    const answer = await get("gaps/", { ...query, date });
    if (turn !== asked) return;
    const minutes = (instant) => (Date.parse(instant) - Date.parse(midnight)) / 60_000;
    // With no answer nothing is shaded, and nothing is called taken.
    known.set(key, answer.ok ? answer.data.results.map(({ start, end }) => ({ start: minutes(start), end: minutes(end) })) : null);
    graph.redraft();
  }

  graph.shadeGaps((from, to) => {
    const key = JSON.stringify([from, to]);
    if (day && !asked.has(key)) ask(key, { from, to });
    return known.get(key) ?? null;
  });

  return (data) => {
    // What has been in use since the last update stays until its new answer comes, so that it does not flicker.
    known = new Map([...known].filter(([key]) => asked.has(key) && day.date === data.date));
    [day, asked] = [data, new Set()];
  };
}
