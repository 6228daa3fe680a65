import { readFile } from "node:fs/promises";
import type { Action } from "turnout";

export const show: Action<"scripts#show"> = async (c) => {
  const text = await readFile(new URL(`../scripts/${c.params.name}.js`, import.meta.url), "utf8");
  return c.respondTo({ js: () => text });
};
