import { draw, redirect } from "turnout";
import { routesPage } from "turnout/tools";
import { requireLogin, setLocale, showErrors } from "./middleware.js";
import { albumSchemas, reviewSchemas, sessionSchemas } from "./schemas.js";
import { stats } from "./stats.js";

const guardWrites = { run: requireLogin, except: ["index", "show", "live"] };

export default draw((r) => {
  r.scope("(:locale)", { locale: /en|de/, use: [setLocale, showErrors] }, (r) => {
    r.root("pages#home");
    r.resource("session", { only: ["new", "create", "destroy"], schema: sessionSchemas });

    r.resources("albums", { use: [guardWrites], schema: albumSchemas, constraints: { id: /\d+/ } }, (r) => {
      r.resource("cover", { only: "show" });
      r.resources("reviews", { only: ["index", "create", "destroy"], shallow: true, schema: reviewSchemas }, (r) => {
        r.get("live", { on: "collection" });
      });
    });
  });
  r.get("songs/*category/:title", "songs#show", { as: "song" });
  r.get("records/:id", redirect("/albums/%{id}"));

  r.mount(stats, { at: "stats", as: "stats" });
  r.mount(routesPage(), { at: "routes", as: "routes" });

  r.match("*path", { to: (c) => c.text(`No page at ${c.path}`, 404), via: "all" });
});
