// Mouse, pen and fingers.
import { clamp } from "./dom.js";

const SLOP = 5; // pixels a click may slip before it is a drag
const SPREAD = 40; // fingers closer than this along an axis do not zoom it
const WHEEL_LINE = 30;

/** Listens on the stage; returns a function that tells whether anything is pressed on it. */
export function watchPointer({ stage, window }, camera, hand) {
  const pressed = new Map();
  let press = null;

  function spot(event) {
    const { left, top } = window.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top, target: event.target, coarse: event.pointerType === "touch" };
  }

  function pinch(before, after, other) {
    const factor = (axis) => {
      const [from, to] = [Math.abs(before[axis] - other[axis]), Math.abs(after[axis] - other[axis])];
      return Math.min(from, to) > SPREAD ? to / from : 1;
    };
    camera.zoom(factor("x"), other.x);
    camera.stretch(factor("y"), other.y);
  }

  function drag(before, after) {
    const [dx, dy] = [Math.abs(after.x - press.x), Math.abs(after.y - press.y)];
    if (!press.dragged && Math.hypot(dx, dy) < SLOP * (after.coarse ? 2 : 1)) return;
    const from = press.dragged ? before : press;
    if (!press.dragged && press.boxing) hand.startBox(press);
    press.dragged = true;
    if (press.boxing) return hand.hover(after);
    // A drag that is meant to go up or down must not let go of now.
    press.sideways ||= dx > 3 * SLOP || dx > dy;
    hand.leave();
    stage.classList.add("graph-dragged");
    camera.pan(press.sideways ? from.x - after.x : 0, from.y - after.y);
  }

  stage.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !hand.ready) return;
    const at = spot(event);
    pressed.set(event.pointerId, at);
    stage.setPointerCapture(event.pointerId);
    if (pressed.size === 1) press = { ...at, boxing: hand.mode === "box" || (hand.mode === "pan" && event.shiftKey) };
    else {
      if (press.boxing) hand.restartDraft();
      press = { ...at, dragged: true, sideways: true };
    }
  });

  stage.addEventListener("pointermove", (event) => {
    if (!hand.ready) return;
    const [before, after] = [pressed.get(event.pointerId), spot(event)];
    if (!before) return hand.hover(after);
    pressed.set(event.pointerId, after);
    const other = [...pressed.values()].find((each) => each !== after);
    if (other) pinch(before, after, other);
    else drag(before, after);
  });

  function release(event) {
    if (!pressed.delete(event.pointerId) || pressed.size) return;
    stage.classList.remove("graph-dragged");
    if (event.type === "pointercancel" || !hand.ready) {
      if (press.boxing) hand.restartDraft();
    } else if (!press.dragged) hand.click(press);
    else if (press.boxing) hand.finish();
  }
  stage.addEventListener("pointerup", release);
  stage.addEventListener("pointercancel", release);
  stage.addEventListener("pointerleave", () => hand.leave());
  stage.addEventListener("dblclick", () => hand.mode === "draw" && hand.finish());

  function wheel(event) {
    if (!hand.ready) return;
    event.preventDefault();
    const { x, y } = spot(event);
    const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? WHEEL_LINE : 1));
    // A pinch on a touchpad arrives as a wheel with Ctrl, in small steps.
    const factor = Math.exp(clamp(-dy * (event.ctrlKey ? 0.01 : 0.002), -0.4, 0.4));
    hand.leave();
    if (event.altKey) camera.stretch(factor, y);
    else if (event.shiftKey || Math.abs(dx) > Math.abs(dy)) camera.pan(dx || dy, 0);
    else if (x < 0 && camera.view.scrolls) camera.pan(0, dy);
    else camera.zoom(factor, Math.max(0, x));
  }
  stage.addEventListener("wheel", wheel, { passive: false });

  return () => pressed.size > 0;
}
