// Where a train has been, from its reports and its timetable. A call is [code, arrival, departure].

export const arrival = (call) => call[1] ?? call[2];
export const departure = (call) => call[2] ?? call[1];
export const timed = (calls) => (calls ?? []).filter((call) => arrival(call) != null);

/** The booked calls strictly between two, with their times moved and stretched by `retime`. */
const passing = (booked, from, to, retime) =>
  booked.slice(from + 1, to).map((call) => [call[0], retime(arrival(call)), retime(departure(call))]);

/** The reports with the stations between them filled in, and the booked call of the last report (or -1). */
export function reported(booked, reports) {
  const calls = [];
  let reached = -1;
  let matched = -1;
  for (const report of reports) {
    const index = booked.findIndex((call, at) => at > reached && call[0] === report[0]);
    if (index >= 0 && matched >= 0) {
      const left = departure(calls.at(-1));
      const due = departure(booked[matched]);
      const stretch = (arrival(report) - left) / (arrival(booked[index]) - due || 1);
      calls.push(...passing(booked, matched, index, (time) => left + (time - due) * stretch));
    }
    calls.push(report);
    // The arrival and the departure at one station may come as two reports.
    if (index >= 0 || booked[matched]?.[0] !== report[0]) matched = index;
    reached = Math.max(reached, index);
  }
  return { calls, matched };
}

/** From the last report to the next station that can report the train in, at its booked pace. */
export function onward(booked, matched, report, isStaffed) {
  if (matched < 0 || matched === booked.length - 1) return [];
  if (report[2] == null) return [report];
  let next = matched + 1;
  while (next < booked.length - 1 && !isStaffed(booked[next][0])) next += 1;
  const late = report[2] - departure(booked[matched]);
  return [
    [report[0], null, report[2]],
    ...passing(booked, matched, next, (time) => time + late),
    [booked[next][0], arrival(booked[next]) + late, null],
  ];
}
