import { once } from "node:events";

/** Counts event sources, each of which sends one event and then waits for its request's signal. */
export function eventSources() {
  const counts = { started: 0, ended: 0, aborted: 0 };
  async function* events({ signal }) {
    counts.started++;
    try {
      yield "first";
      if (!signal.aborted) await once(signal, "abort");
    } finally {
      counts.ended++;
      if (signal.aborted) counts.aborted++;
    }
  }
  return { counts, events };
}

/** Resolves to the response to a GET, with its body unread. */
export async function openStream(app, path, agent) {
  const [response] = await once(app.open("GET", path, {}, agent).end(), "response");
  return response;
}
