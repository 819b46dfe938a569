// Keys on the stage. Letters are left to the page.
import { ZOOM_STEP } from "./frame.js";

const PAN = 80;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function actionFor({ key, shiftKey, altKey }, camera, hand) {
  const drawing = hand.mode !== "pan";
  const zoom = (factor) => () => (altKey ? camera.stretch(factor) : camera.zoom(factor));
  if (key in ARROWS && !altKey) {
    const [across, down] = ARROWS[key];
    if (drawing) return () => hand.nudge(across * (shiftKey ? 10 : 1), down);
    const step = shiftKey ? 4 * PAN : PAN;
    return () => camera.pan(across * step, down * step);
  }
  const always = {
    "+": zoom(ZOOM_STEP),
    "=": zoom(ZOOM_STEP),
    "-": zoom(1 / ZOOM_STEP),
    Home: () => camera.toNow(),
    End: () => camera.toDay(),
    Escape: hand.busy ? () => hand.escape() : undefined,
  };
  const byMode = drawing
    ? { " ": () => hand.setPoint(), Enter: () => hand.finish(), Backspace: () => hand.undoPoint() }
    : { PageDown: () => hand.step(1), PageUp: () => hand.step(-1), Enter: () => hand.open(), " ": () => hand.open() };
  return always[key] ?? byMode[key];
}

export function watchKeyboard({ stage }, camera, hand) {
  stage.addEventListener("keydown", (event) => {
    const action = hand.ready && !event.ctrlKey && !event.metaKey && actionFor(event, camera, hand);
    if (!action) return;
    event.preventDefault();
    // Escape goes on, for the page may have something of its own to close.
    if (event.key !== "Escape") event.stopPropagation();
    hand.leave();
    action();
  });
  stage.addEventListener("blur", () => hand.leave());
  // The buttons of the bar take the focus, and Escape must leave a mode from there too.
  stage.parentElement.addEventListener("keydown", ({ key }) => key === "Escape" && hand.setMode("pan"));
}
