/** Starts what every page has. */
import "./actions.js";
import "./fields.js";
import "./forms.js";
import "./panel.js";
import { startClock } from "./clock.js";
import { startLive } from "./live.js";
import { startSound } from "./sound.js";

if (document.body.dataset.socket) {
  startClock();
  startLive();
  if (document.body.dataset.post) startSound();
}

if (document.body.classList.contains("touch")) {
  const stayAwake = () => document.hidden || navigator.wakeLock?.request("screen").catch(() => {});
  document.addEventListener("visibilitychange", stayAwake);
  stayAwake();
}

const closeMenus = (except) => document.querySelectorAll(".menu[open]").forEach((menu) => (menu.open = menu === except));

document.addEventListener("click", (event) => closeMenus(event.target.closest("summary")?.parentElement));

document.addEventListener("change", (event) => {
  // A year that is still being typed is not yet a choice.
  if (event.target.matches("[data-submits]") && !event.target.value.startsWith("0")) event.target.form.requestSubmit();
});

for (const control of document.querySelectorAll("[data-shortcut]")) {
  control.ariaKeyShortcuts = control.dataset.shortcut;
  control.title ||= control.dataset.shortcut.toUpperCase();
}

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") closeMenus();
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.closest("input, select, textarea, dialog")) return;
  const control = [...document.querySelectorAll("[data-shortcut]")].find((each) => each.dataset.shortcut === event.key);
  if (!control) return;
  event.preventDefault();
  control.focus();
  control.click();
});
