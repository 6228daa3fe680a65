import type { Route } from "#core";
import { FORMAT_GROUP, type Part, valuePatternFor } from "#core/tooling";
import { fixedValueOf } from "./rivals.js";

const SAMPLE_VALUES = ["zq7", "7351", "zqzq"];

/** A path for the route, without a format suffix. `undefined` where a constraint takes none of the sample values. */
export function samplePath(route: Route, groups: "with groups" | "without groups"): string | undefined {
  let isComplete = true;
  const write = (part: Part): string => {
    if (part.type === "text") return part.text;
    if (part.type === "group")
      return groups === "with groups" && part !== FORMAT_GROUP ? part.parts.map(write).join("") : "";
    const value =
      fixedValueOf(route, part.name) ?? SAMPLE_VALUES.find((each) => valuePatternFor(route, part).fits(each));
    isComplete &&= value !== undefined;
    return value ?? "";
  };
  const path = route.parts.map(write).join("");
  return isComplete ? path || "/" : undefined;
}
