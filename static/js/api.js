/** Calls to the REST API. A path is under the page's railway unless it starts with a slash. */
import { t } from "./text.js";

const address = (path) => (path.startsWith("/") ? path : document.body.dataset.api + path.split("/").map(encodeURIComponent).join("/"));

/** Resolves to {ok, status, data} and never rejects. Nothing is retried or kept to be sent later. */
async function call(path, query, options) {
  const search = query ? `?${new URLSearchParams(query)}` : "";
  try {
    const response = await fetch(address(path) + search, options);
    return { ok: response.ok, status: response.status, data: await response.json() };
  } catch {
    const detail = t("Inget svar från servern. Kontrollera läget innan du försöker igen.", "No answer from the server. Check the situation before you try again.");
    return { ok: false, status: 0, data: { code: "no_answer", detail } };
  }
}

/** A `routine` call is one that nobody waits for, and gives way to train reports. */
export const get = (path, query, { routine = false } = {}) =>
  call(path, query, { headers: routine ? { "X-Live": "routine" } : {}, signal: AbortSignal.timeout(30_000) });

/** `body` is an object, or FormData for an upload. */
export function post(path, body = {}, { preview = false, key, seconds = 20 } = {}) {
  const upload = body instanceof FormData;
  const headers = { "X-CSRFToken": document.querySelector("meta[name=csrf-token]").content };
  if (!upload) headers["Content-Type"] = "application/json";
  if (key) headers["Idempotency-Key"] = key;
  const signal = upload ? undefined : AbortSignal.timeout(seconds * 1000);
  return call(path, preview && { preview: true }, { method: "POST", headers, body: upload ? body : JSON.stringify(body), signal });
}
