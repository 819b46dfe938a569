/** Times as people type them, and suggestions for those not typed. All are minutes from midnight. */
const DAY = 24 * 60;

export const written = (minutes) => [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

/** 9, 905, 9.05, 9:05, or +3 from the time before. Null if it is none of these. */
export function readTime(text, before) {
  const later = /^\+ ?(\d{1,3})$/.exec(text);
  if (later) return before === null ? null : before + Number(later[1]);
  const clock = /^(\d{1,2})(?:[:., ]?([0-5]\d))?$/.exec(text);
  if (!clock) return null;
  let minutes = Number(clock[1]) * 60 + Number(clock[2] ?? 0);
  // A time far behind the one before lies past midnight; one a little behind is a slip, and is left to be refused.
  while (before !== null && before - minutes > DAY / 2) minutes += DAY;
  return minutes;
}

/**
 * `calls` are {arrival, departure, running}: what is typed, and the minutes suggested from the call before.
 * Gives each its {arrival, departure}, null where nothing can be said. Suggestions are fitted in between typed times.
 */
export function workOut(calls) {
  let before = null;
  let open = [];
  const worked = calls.map(() => ({ arrival: null, departure: null }));
  for (const [index, call] of calls.entries()) {
    const own = worked[index];
    const suggested = before === null || call.running == null ? null : before + call.running;
    const fixed = call.arrival ? readTime(call.arrival, before) : call.departure[0] === "+" ? null : readTime(call.departure, before);
    if (fixed !== null && suggested !== null && open.length) {
      // A typed departure may follow a stop; only a typed arrival, or an early one, says how long the way takes.
      const start = open[0].from;
      const scale = call.arrival || fixed < suggested ? Math.max(0, fixed - start) / (suggested - start || 1) : 1;
      for (const { times } of open) times.arrival = times.departure = start + Math.round((times.arrival - start) * scale);
    }
    own.arrival = call.arrival ? fixed : fixed === null ? suggested : Math.min(fixed, suggested ?? fixed);
    own.departure = call.departure ? readTime(call.departure, own.arrival ?? before) : own.arrival;
    open = call.arrival || call.departure || suggested === null ? [] : [...open, { from: before, times: own }];
    before = own.departure ?? before;
  }
  return worked;
}
