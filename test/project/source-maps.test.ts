import { expect, it } from "vitest";
import { ROOT } from "../support/folder.js";
import { runNode } from "../support/processes.js";

it("leads a stack frame inside turnout to its TypeScript line", () => {
  expect(runNode(ROOT, ["--enable-source-maps", "scripts/package-check/frames.mjs"])).toMatchObject({
    stderr: "",
    stdout: expect.stringContaining("frames lead to their TypeScript lines"),
  });
});
