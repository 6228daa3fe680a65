import { describe, expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc } from "../support/processes.js";

const USES_AUGMENTATIONS = `
  import { type Action, draw, loadControllers } from "turnout";

  export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare module "turnout" {
    interface State { user: { name: string } }
  }
  export const routes = draw((r) => r.get("me", (c) => c.state.user.name satisfies string));
  export const show: Action<"albums#show"> = (c) => c.paths.album(c.params.id satisfies number);
  // @ts-expect-error there is no such action
  export const wrong: Action<"albums#shwo"> = () => {};
  export const controllers = loadControllers("controllers", { import: (file) => import(file) });`;

/** As the first release of `turnout types` wrote it. */
const DECLARATIONS = `
  import type { Query } from "turnout";
  type Values1 = { order: ["id", "format"]; needs: "id"; globs: never };
  type Input2 = { params: { controller: string; action: string; id: number; format?: string }; query: Query; body: unknown };
  declare module "turnout" {
    interface Register {
      names: { album: Values1 };
      helpers: { album: Values1 };
      actions: { "albums#show": Input2 };
    }
  }`;

function compile(compilerOptions, source) {
  const options = { strict: true, noEmit: true, target: "es2022", skipDefaultLibCheck: true, ...compilerOptions };
  return runTsc(
    createProject({
      "tsconfig.json": JSON.stringify({ compilerOptions: options }),
      "turnout-env.d.ts": DECLARATIONS,
      "routes.ts": USES_AUGMENTATIONS,
      "app.ts": `import type { Context } from "turnout";\nimport { routes, type Same } from "./routes.js";\n${source}`,
    }),
  );
}

describe("augmentations of turnout hold, and the platform's types are right", () => {
  it("in a Node project that imports no adapter", () => {
    const source = `
      import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
      true satisfies Same<Context["native"]["req"], IncomingMessage>;
      true satisfies Same<Context["native"]["res"], ServerResponse>;
      true satisfies Same<Context["headers"]["set-cookie"], IncomingHttpHeaders["set-cookie"]>;`;
    const options = { module: "nodenext", lib: ["es2022"], types: ["node"], skipLibCheck: true };
    expect(compile(options, source)).toMatchObject({ stdout: "", status: 0 });
  });

  it("in a Workers project without Node's types", () => {
    const source = `
      import turnout from "turnout/fetch";
      export const answer: Promise<Response> = turnout(routes)(new Request("http://localhost/me"), {});
      true satisfies Same<Context["native"]["req"], unknown>;
      true satisfies Same<Context["headers"]["accept"], string | undefined>;
      // @ts-expect-error turnout brings none of Node's types along
      process.exit();`;
    const options = { module: "es2022", moduleResolution: "bundler", lib: ["es2022", "webworker"], types: [] };
    expect(compile(options, source)).toMatchObject({ stdout: "", status: 0 });
  });
});
