import { expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";
import { CASES, drawCase } from "./cases.js";

it.each(CASES.filter((item) => item.refused))("$name", (item) => {
  expect(thrownBy(() => drawCase(item)).name).toBe("RouteDefinitionError");
});

it.each(CASES.filter((item) => !item.refused))("$name", (item) => {
  const routes = drawCase(item);
  expect(routes.table.map(({ name, verbs, pattern }) => [name, verbs.join("|"), pattern])).toEqual(item.table);

  for (const [method, url, headers, answer] of item.requests) {
    const recognize = () =>
      routes.recognize(method, url, { headers: { host: "example.com", ...headers }, ip: "127.0.0.1" });
    if (answer === "bad request") {
      expect(thrownBy(recognize).status, url).toBe(400);
    } else {
      const match = recognize();
      expect(match && [match.route.index, match.params], `${method} ${url}`).toEqual(
        answer && [answer.route, answer.params],
      );
    }
  }

  for (const [kind, name, args, answer] of item.helpers) {
    const generate = () => routes[kind](name, ...args);
    if (answer === null) expect(thrownBy(generate).name).toBe("UrlGenerationError");
    else expect(generate()).toBe(answer);
  }
});
