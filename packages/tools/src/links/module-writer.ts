// What the modules of `turnout helpers` and `turnout client` share: which routes they hold, and how their plans are printed.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Route } from "#core";
import { camelCase, type LinkPlan, preparePlan } from "#core/tooling";
import { prefixOf } from "../listing.js";
import { type Named, piecesOf } from "./collect.js";
import { printPlan, Unprintable } from "./print-plan.js";

export interface ModuleOptions {
  readonly language?: "ts" | "js";
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  /** Called for each route that is left out or renamed, and each constraint that goes unchecked. */
  readonly onWarning?: (message: string) => void;
}

/** The copied runtime has no type annotations. Code that uses the module is still type-checked. */
export const UNCHECKED = ["// @ts-nocheck", "/* eslint-disable */"];

/** The server's own code, which the build bundles from core. */
export function readRuntime(name: "link" | "client"): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#core/${name}-runtime`), "utf8");
}

/** Gives each distinct piece of source one name, so that a module holds it once. */
export class Declarations {
  readonly #names = new Map<string, string>();

  nameOf(stem: string, source: string): string {
    const name = this.#names.get(source) ?? `${stem}${this.#names.size + 1}`;
    this.#names.set(source, name);
    return name;
  }

  entries(): [name: string, source: string][] {
    return Array.from(this.#names, ([source, name]) => [name, source]);
  }
}

export interface PrintedRoute {
  readonly plan: LinkPlan;
  /** The name of the constant that holds the plan. */
  readonly constant: string;
  /** The whole pattern, safe inside a comment. */
  readonly pattern: string;
}

export class ModuleWriter {
  readonly types = new Declarations();
  readonly constants = new Declarations();
  readonly warn: (message: string) => void;

  constructor(onWarning: (message: string) => void = () => {}) {
    // The verbs of one name would repeat its warnings.
    const seen = new Set<string>();
    this.warn = (message) => {
      if (!seen.has(message)) onWarning(message);
      seen.add(message);
    };
  }

  /** What `write` gives for each name that a module can hold. The others are reported. `suffix` ends a helper's name. */
  forEachName(names: readonly Named[], suffix: string, write: (named: Named, route: Route) => string[]): string[] {
    return names.flatMap((named) => {
      const { name, ownName, target, takenBy } = named;
      const leaveOut = (reason: string): never[] => this.leaveOut(`"${name}"`, reason);
      if (typeof target === "function") return leaveOut("it is a direct helper, whose function runs on the server");
      if (takenBy !== undefined) return leaveOut(`"${takenBy}" has the same name in camel case`);
      if (name !== ownName)
        this.warn(`The mounted route "${ownName}" is ${camelCase(name)}${suffix}, since its name is taken.`);
      try {
        return write(named, target);
      } catch (error) {
        if (error instanceof Unprintable) return leaveOut(error.message);
        throw error;
      }
    });
  }

  leaveOut(subject: string, reason: string): never[] {
    this.warn(`${subject} is left out: ${reason}.`);
    return [];
  }

  printRoute({ name, mounts, settings }: Named, route: Route): PrintedRoute {
    const pieces = piecesOf(mounts, route);
    const plan = preparePlan(settings, route, pieces);
    const source = printPlan(
      plan,
      pieces,
      { name, tldLength: settings.tldLength },
      {
        share: (segment) => this.constants.nameOf("segment", segment),
        warn: (message) => this.warn(`The helper for "${name}" ${message}`),
      },
    );
    const pattern = (prefixOf(mounts).replace(/\/$/, "") + route.record.pattern).replaceAll("*/", "*\\/");
    return { plan, constant: this.constants.nameOf("route", source), pattern };
  }

  printConstants(): string[] {
    return this.constants.entries().map(([name, source]) => `const ${name} = ${source};`);
  }
}
