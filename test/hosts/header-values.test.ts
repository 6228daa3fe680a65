import { HttpError } from "turnout";
import { describe, expect, it } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { failOnUncaught } from "../support/uncaught.js";

failOnUncaught();

describe.each(HOSTS)("$name", ({ serve }) => {
  it("sends a header that is a URL or null as its text, and answers an error that has one", async () => {
    const headers = { location: new URL("https://example.com/a"), "retry-after": null };
    const app = await serve((r) => {
      r.get("reply", (c) => c.text("Made", { status: 201, headers }));
      r.get("error", () => Promise.reject(new HttpError(429, "Wait", { headers })));
    });
    expect(await app.get("/reply")).toMatchObject({
      status: 201,
      headers: { location: "https://example.com/a", "retry-after": "null" },
    });
    expect(await app.get("/error")).toMatchObject({ status: 429, text: "Wait" });
  });
});
