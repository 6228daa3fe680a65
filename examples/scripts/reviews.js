// client.js is written by: turnout client --only album_reviews --out scripts/client.js
import { createClient } from "./client.js";

const api = createClient();
const list = /** @type {HTMLElement} */ (document.getElementById("reviews"));
const form = /** @type {HTMLFormElement} */ (document.getElementById("review"));
const { album = "", live = "" } = list.dataset;

new EventSource(live).onmessage = ({ data }) => {
  list.appendChild(document.createElement("li")).textContent = JSON.parse(data).text;
};

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const result = await api.albumReviews.post(album, { body: { text: form.text.value } });
  // Sent as a plain form, a refused review leads to the login or to a page that says why.
  if (result.ok) form.reset();
  else form.submit();
});
