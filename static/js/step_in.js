/** The demo's one click: takes the post over from the simulator, with whatever is open, or leaves it again. */
import { post } from "./api.js";

const ATTEMPTS = 4; // what is open may change between being shown and being accepted

const { dataset } = document.getElementById("step-in");
const body = JSON.parse(dataset.body);
const leaving = "leave" in dataset;
for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
  const { data } = await post(leaving ? "simulated-posts/" : "simulated-posts/take-back/", body);
  if (data.code !== "handover_needed") break;
  body.accept = data.seq;
}
location.replace(leaving ? "/" : document.body.dataset.root);
