// The runtime of the module that `turnout helpers` writes. The build bundles it, with what it imports, into one file.
import { type LinkSetting, writeLink } from "./link.js";
import { buildOrigin, type Origin } from "./origin.js";
import { codeOf, type LinkPlan, type Refuse } from "./plan.js";
import { queryFields, writeFields } from "./query.js";

export { choosePath } from "./optional.js";

export interface BrowserPlan extends LinkPlan {
  readonly name: string;
  readonly tldLength: number;
}

export function pathTo(plan: BrowserPlan, args: readonly unknown[], origin?: LinkSetting["origin"]): string {
  const refuse: Refuse = (problem, key) => {
    throw Object.assign(new Error(`${plan.name}: ${problem} (${key})`), {
      name: "UrlGenerationError",
      code: codeOf(problem),
    });
  };
  return writeLink(plan, args, {
    base: "",
    refuse,
    origin,
    writeQuery: (fields, params) => writeFields(queryFields(fields, params), refuse),
  });
}

/** The page's location fills in the origin, as the request does on a server. */
export function urlTo(plan: BrowserPlan, args: readonly unknown[]): string {
  return pathTo(plan, args, (options, refuse) =>
    buildOrigin(options, refuse, plan.tldLength, (globalThis as { location?: Origin }).location),
  );
}
