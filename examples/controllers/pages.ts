import type { Action } from "turnout";
import { albums } from "../library.js";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const home: Action<"pages#home"> = (c) => {
  const links = [
    ["All albums", c.paths.albums()],
    ["Albums since 1970", c.paths.albums({ since: 1970 })],
    ...albums.all().flatMap(({ id, title }) => [
      [title, c.paths.album(id)],
      [`Reviews of ${title}`, c.paths.albumReviews(id)],
    ]),
    ["A song, through a glob", c.paths.song(["rock", "classic"], "stairway-to-heaven")],
    ["A mounted app", c.paths.stats()],
    ["The routes page", c.paths.routes()],
  ];
  const items = links.map(([label, href]) => `<li><a href="${escapeHtml(href)}">${escapeHtml(label)}</a></li>`);
  return c.html(
    `<!doctype html><html lang="en"><title>Music library</title><h1>Music library</h1><ul>${items.join("")}</ul></html>`,
  );
};
