import { draw } from "turnout";

export default draw((r) => {
  r.get("songs/*category/:title", "songs#show", { as: "song" });
  r.get("typed/:id", (c) => c.params.id.toUpperCase());
  // @ts-expect-error the pattern has no such param
  r.get("mistyped/:id", (c) => c.params.slug);
});
