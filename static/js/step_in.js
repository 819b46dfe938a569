/** The demo's one click: takes the post over from the simulator, with whatever is open, and goes to its screen. */
import { post } from "./api.js";

const ATTEMPTS = 4; // what is open may change between being shown and being accepted

const body = JSON.parse(document.getElementById("step-in").dataset.body);
for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
  const { data } = await post("simulated-posts/take-back/", body);
  if (data.code !== "handover_needed") break;
  body.accept = data.seq;
}
location.replace(document.body.dataset.root);
