/** A plan's page: its graph, and its checks, each of which shows itself on the graph. */
import { get } from "../api.js";
import { element } from "../elements.js";
import { byKind } from "../findings.js";
import { toast } from "../messages.js";
import { t } from "../text.js";
import { data, dateField, draw, graph, host, onDate, planPath, showStations } from "./day.js";

const list = document.getElementById("checks");
const revision = () => document.getElementById("plan-head").dataset.revision;
let shown = null;

async function pointOut(finding) {
  dateField.value = finding.first_date;
  if (!(await draw())?.ok) return;
  showStations([finding.station, finding.towards]);
  const mark = data.marks.find((each) => each.label === finding.detail);
  if (mark) graph.select({ kind: "mark", id: mark.id });
  host.scrollIntoView({ block: "nearest" });
}

function row(finding) {
  const when = [finding.time.slice(11, 16), finding.days, finding.on_order && t("om extratåget går", "if the extra runs")];
  const button = element("button.finding", finding.detail, element("small", when.filter(Boolean).join(" · ")));
  button.addEventListener("click", () => pointOut(finding));
  return button;
}

async function load() {
  if (shown === revision()) return;
  const asked = (shown = revision());
  await draw();
  const { ok, data: answer } = await get(`${planPath}checks/`);
  if (asked !== shown) return;
  if (!ok) {
    shown = null;
    return list.replaceChildren(element("p.error", answer.detail));
  }
  const count = answer.results.length;
  const summary = count ? `${t("Anmärkningar", "Findings")}: ${count}` : t("✓ Inga anmärkningar någon dag.", "✓ No findings on any day.");
  list.replaceChildren(element("p.detail", summary), ...byKind(answer.results, ({ kind }) => kind, row));
}

host.addEventListener("graph:pick", ({ detail }) => {
  const train = detail.kind === "train" && data.trains.find((each) => each.id === detail.id);
  const mark = data.marks.find((each) => each.id === detail.id);
  if (train) location.assign(`train/?id=${train.timetable}`);
  else if (mark?.kind === "conflict") toast("warn", mark.label);
});

onDate(draw);
document.addEventListener("live:refreshed", load);
load();
