// Only `compiled.ts` loads this file, and only for a zod 4 schema, so that zod stays optional.
import * as core from "zod/v4/core";

/** An older zod has no `compile`. */
export const zod: Partial<Pick<typeof core, "compile">> & Pick<typeof core, "globalConfig" | "version"> = core;
