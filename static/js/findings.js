/** Conflicts in a timetable by their kind, the gravest first, so that many slight ones cannot bury one that matters. */
import { element } from "./elements.js";
import { t } from "./text.js";

const LISTED = 100;
const SHOWN_UNASKED = 5;

const headings = () => ({
  opposing: t("Tåg mot varandra på enkelspår", "Opposing trains on single track"),
  following: t("Två tåg på samma sträcka", "Two trains in one section"),
  possession: t("Tåg i en ⟨bandisposition⟩", "A train in a possession"),
  no_loop: t("Möte utan mötesspår", "A meet without a loop"),
  meet_at_unstaffed_station: t("Möte på obevakad station", "A meet at an unstaffed station"),
  station_track: t("Två tåg på samma spår", "Two trains on one station track"),
  too_fast: t("För kort gångtid", "Running time too short"),
});

/** One fold for each kind, holding `row(finding)` for its findings. */
export function byKind(findings, kindOf, row) {
  const named = headings();
  const kinds = [...new Set([...Object.keys(named), ...findings.map(kindOf)])];
  const groups = kinds.map((kind) => [kind, findings.filter((each) => kindOf(each) === kind)]).filter(([, found]) => found.length);
  return groups.map(([kind, found]) => {
    const summary = element("summary", `${named[kind] ?? t("Övrigt", "Other")} (${found.length})`);
    const more = found.length > LISTED ? element("p.hint", t(`De första ${LISTED} visas.`, `The first ${LISTED} are shown.`)) : null;
    const open = groups.length === 1 || found.length <= SHOWN_UNASKED;
    return Object.assign(element("details.rare", summary, ...found.slice(0, LISTED).map(row), more), { open });
  });
}
