import { draw, redirect } from "turnout";
import { routesPage } from "turnout/tools";
import { loadAlbum, loadReview, requireLogin, setLocale, showErrors } from "./middleware.js";
import { albumSchemas, reviewSchemas, sessionSchemas } from "./schemas.js";
import { stats } from "./stats.js";

const albumGuards = [
  { run: requireLogin, except: ["albums#index", "albums#show", "covers#show", "reviews#index", "reviews#live"] },
  { run: loadAlbum, except: ["albums#index", "albums#new", "albums#create", "reviews#destroy"] },
  { run: loadReview, only: "reviews#destroy" },
] as const;

export default draw((r) => {
  r.scope("(:locale)", { locale: /en|de/, use: [setLocale, showErrors] }, (r) => {
    r.root("pages#home");
    r.resource("session", { only: ["new", "create", "destroy"], schema: sessionSchemas });

    r.resources("albums", { use: albumGuards, schema: albumSchemas, constraints: { id: /\d+/ } }, (r) => {
      r.resource("cover", { only: "show" });
      r.resources("reviews", { only: ["index", "create", "destroy"], shallow: true, schema: reviewSchemas }, (r) => {
        r.get("live", { on: "collection" });
      });
    });
  });
  r.get("songs/*category/:title", (c) => c.params, { as: "song" });
  r.get("scripts/:name", "scripts#show", { as: "script", constraints: { name: ["client", "reviews"] } });
  r.get("records/:id", redirect("/albums/%{id}"));

  r.mount(stats, { at: "stats", as: "stats" });
  r.mount(routesPage(), { at: "routes", as: "routes" });

  r.match("*path", { to: (c) => c.text(`No page at ${c.path}`, 404), via: "all" });
});
