import { draw, redirect } from "turnout";
import { routesPage } from "turnout/tools";
import { albumSchemas } from "./schemas.js";
import { stats } from "./stats.js";

export default draw(
  (r) => {
    r.root("pages#home");

    r.resources("albums", { schema: albumSchemas, constraints: { id: /\d+/ } }, (r) => {
      r.resources("reviews", { only: ["index", "create", "destroy"], shallow: true });
    });
    r.get("songs/*category/:title", "songs#show", { as: "song" });
    r.get("records/:id", redirect("/albums/%{id}"));

    r.mount(stats, { at: "stats", as: "stats" });
    r.mount(routesPage(), { at: "routes", as: "routes" });

    r.match("*path", { to: (c) => c.text(`No page at ${c.path}`, 404), via: "all" });
  },
  { apiOnly: true },
);
