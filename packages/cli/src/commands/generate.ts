import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { type Controllers, looseName, type Route, show } from "#core";
import { actionKey, ControllerMap, didYouMean } from "#core/tooling";
import { expectTable, listRoutes } from "#tools";
import { controllerNameOf, findControllers, isDeclaration } from "#turnout-loader";
import { CONTROLLERS, type Command, FILE, UsageError } from "../command.js";
import { findGenerated, refreshGenerated } from "../generators.js";
import { print, report } from "../output.js";
import { controllerKey, loadProject, type Project, projectRootOf } from "../project.js";
import { exportPathOf, hasMember, wouldServe } from "../stubs/controller.js";
import { controllerFile, type Stub, typedProperty } from "../stubs/text.js";

/** Set in the environment of a second run, so that there is no third. */
const IS_RERUN = "TURNOUT_GENERATE_RERUN";

/** The stubs that one controller lacks. */
interface Gap {
  readonly name: string;
  readonly stubs: Stub[];
  readonly routes: Route[];
}

export const generate: Command = {
  summary: "Write a stub that answers 501 for each missing action",
  operands: "[controller]",
  flags: { controllers: { ...CONTROLLERS, help: `${CONTROLLERS.help}. It is made if need be` }, file: FILE },
  async run(invocation) {
    const [wanted, extra] = invocation.positionals;
    if (extra !== undefined) throw new UsageError("generate takes one controller, as in: turnout generate admin/users");
    const project = await loadProject(invocation);
    const table = expectTable("generate", project.routes);
    const all = listRoutes(table).map(({ route }) => route);
    const isWanted = wanted === undefined ? () => true : selectController(all, wanted);
    const given = invocation.text("controllers");
    if (given !== undefined) mkdirSync(given, { recursive: true });
    // First, since a controller may import a new helper, and an old declaration file would refuse the stubs.
    const written = await refreshGenerated(project, await findGenerated(projectRootOf(project.file)));
    let controllers: Controllers;
    try {
      controllers = (await project.loadControllers()) ?? {};
    } catch (error) {
      if (written.every(isDeclaration) || process.env[IS_RERUN]) throw error;
      return runAgain();
    }
    const missing = new ControllerMap(controllers).findMissing(table).map(({ route }) => route);

    const routes = missing.filter(isWanted);
    if (routes.length === 0) print("No action is missing.");
    const possible = routes.filter(canHaveAction);
    let isComplete = possible.length === routes.length;
    for (const gap of gapsOf(possible)) isComplete = (await fill(gap, project, controllers)) && isComplete;
    return isComplete ? 0 : 1;
  },
};

/** The routes may have imported a generated module before it was refreshed, and only a new process can load it again. */
function runAgain(): number {
  const args = [...process.execArgv, ...process.argv.slice(1)];
  return spawnSync(process.execPath, args, { stdio: "inherit", env: { ...process.env, [IS_RERUN]: "1" } }).status ?? 1;
}

function selectController(routes: readonly Route[], wanted: string): (route: Route) => boolean {
  const names = new Set(routes.flatMap(({ record }) => record.controller ?? []));
  const key = [looseName(wanted), controllerKey(wanted)].find((each) => [...names].map(looseName).includes(each));
  if (key !== undefined) return ({ record }) => looseName(record.controller ?? "") === key;
  const hint = didYouMean(wanted, names, 3) || " Add its routes first.";
  throw new UsageError(`No route leads to the controller ${show(wanted)}.${hint}`);
}

/** A method such as `_secret` or `constructor` is never an action, so a stub would not help. It reports those. */
function canHaveAction(route: Route): boolean {
  const { target, method } = stubFor(route);
  const withStub = new ControllerMap({ [route.record.controller as string]: { [method]: () => {} } });
  if (withStub.handlerFor(route, route.action)) return true;
  report("error", `${show(target)} gets no stub, since a method of that name is private. Rename the action.`);
  return false;
}

function stubFor({ record }: Route): Stub {
  return { target: `${record.controller}#${record.action}`, method: actionKey(record.action as string) };
}

function gapsOf(routes: readonly Route[]): Gap[] {
  const gaps = new Map<string, Gap>();
  for (const route of routes) {
    const name = route.record.controller as string;
    const gap = gaps.get(looseName(name)) ?? { name, stubs: [], routes: [] };
    gaps.set(looseName(name), gap);
    gap.routes.push(route);
    const stub = stubFor(route);
    if (!gap.stubs.some(({ method }) => method === stub.method)) gap.stubs.push(stub);
  }
  return [...gaps.values()];
}

/** Writes the stubs, or prints them. Resolves to whether they are written. */
async function fill(gap: Gap, project: Project, controllers: Controllers): Promise<boolean> {
  const named = <Value>(entries: Iterable<[string, Value]>): Value | undefined =>
    [...entries].find(([name]) => looseName(name) === looseName(gap.name))?.[1];
  const folder = project.controllersFolder();
  const file = folder === undefined ? undefined : named(await findControllers(folder, project.file));
  const controller = named(controllers instanceof Map ? controllers : Object.entries(controllers));

  if (file !== undefined && controller !== undefined) return addToFile(gap, project, file, controller);
  // The routes file lists its controllers, and this one is written inline, is not listed, or has no folder to go in.
  if (project.exportsControllers && (file !== undefined || controller !== undefined || folder === undefined))
    return printToPaste(gap, project.file, `the controllers that ${relative(".", project.file)} exports`);
  const isCreated = createFile(gap, folder ?? join(dirname(project.file), "controllers"), project.file);
  if (isCreated && project.exportsControllers)
    report("note", `${project.file} exports its controllers. Unless it loads their folder, add "${gap.name}" there.`);
  return isCreated;
}

async function addToFile(gap: Gap, project: Project, file: string, controller: object): Promise<boolean> {
  const exports = await project.importer(file);
  const exportPath = exportPathOf(exports, controller);
  if (!exportPath)
    return printToPaste(gap, project.file, `the controllers that ${relative(".", project.file)} exports`);
  const taken = gap.stubs.filter(({ method }) => hasMember(controller, method));
  for (const { method } of taken) report("note", `${file} has a "${method}" that is no action. Rename or replace it.`);
  if (taken.length > 0) return printToPaste(gap, file, relative(".", file));

  // Loaded here, so that the other commands do not wait for esbuild.
  const [{ addStubs }, { Source }] = await Promise.all([import("../stubs/add.js"), import("../stubs/source.js")]);
  const bytes = readFileSync(file);
  const source = new Source(file, bytes.toString());
  const exportName = exportPath.find((key) => key !== "default");
  // Bytes that are not UTF-8 would not be written back as they are.
  const text = bytes.equals(Buffer.from(source.text)) ? addStubs(source, exports, exportName, gap.stubs) : undefined;
  if (text === undefined || !(await wouldServe(project, file, text, exportPath, gap.routes)))
    return printToPaste(gap, file, relative(".", file));
  writeFileSync(file, text);
  print(`Added to ${relative(".", file)}: ${methodsOf(gap)}`);
  return true;
}

function createFile(gap: Gap, folder: string, routesFile: string): boolean {
  const extension = extname(routesFile).replace("tsx", "ts");
  // The loader must read the file's name as this controller's. That rules out "..", "a//b" and "_private".
  const name = [gap.name, `${gap.name}_controller`]
    .map((stem) => stem + extension)
    .find((each) => looseName(controllerNameOf(join(each).replaceAll("\\", "/")) ?? "") === looseName(gap.name));
  if (name === undefined || gap.name.endsWith("/")) {
    report("error", `No file in ${folder} can hold the controller ${show(gap.name)}. Rename it in the routes.`);
    return false;
  }
  const isCommonJs = /^(?:module\.)?exports\b/m.test(readFileSync(routesFile, "utf8"));
  const language = extension.endsWith("ts") ? "ts" : isCommonJs ? "commonjs" : "esm";
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, controllerFile(gap.stubs, language), { flag: "wx" });
  print(`Wrote ${relative(".", path)}: ${methodsOf(gap)}`);
  return true;
}

function printToPaste({ name, stubs }: Gap, file: string, place: string): false {
  const context = /tsx?$/.test(file) ? 'import("turnout").ActionContext' : undefined;
  const lines = stubs.flatMap((stub) => typedProperty(stub, context)).map((line) => `  ${line}`);
  print(`Cannot add safely to ${place}. Paste this into the controller "${name}":`, "", ...lines, "");
  return false;
}

function methodsOf({ stubs }: Gap): string {
  return stubs.map(({ method }) => method).join(", ");
}
