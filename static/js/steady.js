/** The screen never changes under a finger, and a button that has just changed or moved ignores taps for a moment. */
const SETTLE_MS = 500;
const LONGEST_PRESS_MS = 1500;

const changedAt = new WeakMap();
let lifted = Promise.resolve();

document.addEventListener("pointerdown", () => {
  lifted = new Promise((resolve) => {
    const done = () => setTimeout(resolve);
    addEventListener("pointerup", done, { once: true });
    addEventListener("pointercancel", done, { once: true });
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
});

function appearance(button) {
  const { x, y } = button.getBoundingClientRect();
  return [button.dataset.action, button.dataset.body, button.textContent, Math.round(x / 8), Math.round(y / 8)].join("|");
}

const buttons = (scope = document) => [...scope.querySelectorAll("[data-action]:not([data-form])")];

export async function steadily(change) {
  await lifted;
  const before = new Map(buttons().map((button) => [button, appearance(button)]));
  change();
  hold(buttons().filter((button) => before.get(button) !== appearance(button)));
}

/** For buttons that a tap has just brought up, so that a double tap does not press one of them. */
export const settle = (scope) => hold(buttons(scope));

function hold(changed) {
  const now = performance.now();
  for (const button of changed) changedAt.set(button, now);
  for (const button of buttons()) mark(button);
  if (changed.length) setTimeout(() => changed.forEach(mark), SETTLE_MS + 1);
}

export const isSettling = (button) => performance.now() - (changedAt.get(button) ?? -Infinity) < SETTLE_MS;

function mark(button) {
  button.ariaDisabled = isSettling(button) ? "true" : null;
}
