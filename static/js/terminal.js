/** The terminal: the cards fold out on a narrow screen, and a question that is scrolled out of sight is pointed to. */
import { settle } from "./steady.js";
import { t } from "./text.js";

const side = document.querySelector(".side");
const unfold = document.getElementById("unfold");
const pointer = document.getElementById("out-of-sight");

unfold.addEventListener("click", () => {
  unfold.ariaExpanded = String(side.classList.toggle("unfolded"));
  settle(side);
});

function unseenQuestion() {
  const covers = getComputedStyle(side).position === "sticky";
  const floor = covers ? side.getBoundingClientRect().top : innerHeight;
  return [...document.querySelectorAll(".train.asked")].find((row) => {
    const { top, bottom } = row.querySelector(".step > *").getBoundingClientRect();
    return bottom < 24 || top > floor - 24;
  });
}

function point() {
  const row = unseenQuestion();
  pointer.hidden = !row;
  if (row) pointer.textContent = `${row.getBoundingClientRect().top < 0 ? "↑" : "↓"} ${t("Fråga om tåg", "Question about train")} ${row.dataset.train}`;
}

pointer.addEventListener("click", () => {
  const row = unseenQuestion();
  row?.scrollIntoView({ block: "start" });
  row?.querySelector(".number").focus({ preventScroll: true });
  settle(document);
});

for (const event of ["scroll", "live:refreshed"]) document.addEventListener(event, point);
new ResizeObserver(point).observe(side);
