// check-runtimes.mjs writes client.js, with `turnout client`.
import { createClient } from "./client.js";

type Fetch = (request: Request, ...rest: unknown[]) => Response | Promise<Response>;

/** Adds `/client`, which answers with what the generated client gets from `fetch` inside the runtime under test. */
export function withClient(fetch: Fetch): Fetch {
  return async (request, ...rest) => {
    if (new URL(request.url).pathname !== "/client") return fetch(request, ...rest);
    const api = createClient({ fetch });
    const results = [
      await api.album.get("café", { query: { tags: ["a", "b"] } }),
      await api.typed.post({ body: { year: 1971 } }),
      await api.typed.post({ body: { year: "1971", cover: new File(["bytes"], "a.png") } }),
      await api.private.get(),
    ];
    return Response.json(results.map(({ status, data }) => [status, data]));
  };
}
