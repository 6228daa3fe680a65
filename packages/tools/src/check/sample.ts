import type { Part, Route } from "#core";
import { FORMAT_GROUP, valuePatternFor } from "#core";
import { fixedValueOf } from "./rivals.js";

const SAMPLE_VALUES = ["zq7", "7351", "zqzq"];

/** A guess at a path for the route, without a format suffix. It need not fit. */
export function samplePath(route: Route, groups: "with groups" | "without groups"): string {
  const write = (part: Part): string => {
    if (part.type === "text") return part.text;
    if (part.type === "group")
      return groups === "with groups" && part !== FORMAT_GROUP ? part.parts.map(write).join("") : "";
    return (
      fixedValueOf(route, part.name) ?? SAMPLE_VALUES.find((value) => valuePatternFor(route, part).fits(value)) ?? ""
    );
  };
  return route.parts.map(write).join("");
}
