/** Goes to a practice copy once it is made. */
document.addEventListener("command:done", ({ detail: { path, answer } }) => {
  if (path === "practices/") location.assign(new URL(`../${answer.slug}/`, new URL(document.body.dataset.root, location)));
});
