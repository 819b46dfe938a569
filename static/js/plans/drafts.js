/** A draft that has just been made is opened. */
document.addEventListener("command:done", ({ detail: { path, answer } }) => {
  if (path === "plans/") location.assign(`${document.body.dataset.root}office/plans/${answer.id}/`);
});
