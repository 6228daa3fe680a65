import { expect, it } from "vitest";
import { linkOrCode, loadLinks } from "../support/links.js";
import { CASES, drawCase } from "./cases.js";

const exportName = (name, kind) =>
  name.replace(/(?<=[^_])_+([^_])/g, (_, letter) => letter.toUpperCase()) + (kind === "path" ? "Path" : "Url");

it.each(CASES.filter((item) => item.helpers?.length > 0))("$name", (item) => {
  const routes = drawCase(item);
  const { links } = loadLinks(routes);
  for (const [kind, name, args, answer] of item.helpers) {
    const helper = links[exportName(name, kind)];
    const expected = answer ?? linkOrCode(() => routes[kind](name, ...args));
    expect(helper ? linkOrCode(() => helper(...args)) : "unknown_route", `${name} ${kind}`).toBe(expected);
  }
});
