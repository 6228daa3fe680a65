import { runNode } from "../support/processes.js";

export const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });

/** A script that loads a folder and prints what each controller's `show` returns. */
export const printShows = (folder = "controllers") => `
  import { loadControllers } from "turnout";
  const shown = {};
  for (const [name, module] of Object.entries(await loadControllers(${JSON.stringify(folder)}))) {
    const controller = module.default ?? module;
    shown[name] = await (typeof controller === "function" ? new controller() : controller).show();
  }
  console.log(JSON.stringify(shown));`;

export function runJson(project, ...args) {
  const { status, stdout, stderr } = runNode(project, args);
  if (status !== 0) throw new Error(stderr);
  return { json: JSON.parse(stdout), stderr };
}

/** Controllers that each use one feature, under src/. */
export const FEATURES = {
  "src/lib/types.ts": `
    export interface Album { id: number }
    export enum Genre { Rock = 1, Jazz }
    export const enum Size { Small = 10, Large = Small * 2 }
    export declare const enum Ambient { On = 5 }
    export let count = 0;
    export const increment = () => ++count;`,
  "src/lib/declared.d.ts": "export interface Song {}\nexport const absent: 1;\nexport const enum Key { C = 3 }",
  "src/lib/more.ts": 'export * from "./types.js";',
  "src/lib/index.ts": `
    import { Album } from "./types.js";
    export { Album };
    export { Key, Song } from "./declared.js";
    export { Album as Record, Genre, count, increment } from "./more.js";
    export { IncomingHttpHeaders, STATUS_CODES } from "node:http";
    export { Context, range } from "turnout";`,
  "src/lib/html/jsx-runtime.ts": "export const jsx = (tag: string, props: any) => `<` + tag + `>` + props.children;",
  "src/data.json": '{ "title": "Blue" }',
  "src/controllers/standard.ts": `
    const deny = (_: unknown, context: ClassMethodDecoratorContext) => () => "denied " + String(context.name);
    export default class Standard { @deny show() { return "open"; } }`,
  "src/controllers/legacy/tsconfig.json": JSON.stringify({ extends: "../../../config/legacy.json" }),
  "config/legacy.json": `{
    // Comments and trailing commas are allowed.
    "extends": "../tsconfig.json",
    "compilerOptions": { "experimentalDecorators": true, "target": "es2020", },
  }`,
  "src/controllers/legacy/decorators.ts": `
    const marks: unknown[] = [];
    const mark = (_: object, key: string, index: number) => void marks.push(key, index);
    const deny = (_: object, key: string, property: PropertyDescriptor) => { property.value = () => [key, ...marks]; };
    export default class Legacy { @deny show(@mark _?: unknown) { return ["open"]; } }`,
  "src/controllers/legacy/fields.ts": "export default class { name?: string; show() { return Object.keys(this); } }",
  "src/controllers/fields.ts": `
    export default class { name?: string; constructor(private size = 1) {} show() { return Object.keys(this).sort(); } }`,
  "src/controllers/enums.ts": `
    import { Album, Ambient, Genre, Size } from "@/types.js";
    namespace Shelf { export const first: Album = { id: 7 }; }
    export const show = () => [Genre.Jazz, Genre[1], Size.Large, Ambient.On, Shelf.first.id];`,
  "src/controllers/barrel.ts": `
    import { Album, count, Genre, increment, Key, range, STATUS_CODES } from "../lib";
    export const show = (_?: Album) => [Genre.Rock, Key.C, increment(), count, STATUS_CODES[404], typeof range];`,
  "src/controllers/page.tsx": "export const show = () => <h1>Albums</h1>;",
  "src/controllers/files.ts": `
    import { basename } from "node:path";
    import data, { title } from "../data.json";
    export const show = async () => [
      data.title, title, require("../data.json") === data, basename(__filename), basename(import.meta.url),
      (await import("#types")).Genre.Jazz,
    ];`,
  "src/controllers/old.cts": 'import types = require("../data.json"); export = { show: (): string => types.title };',
  "src/controllers/named.ts": "export class NamedController { show() { return NamedController.name; } }",
};

export const FEATURE_OPTIONS = {
  target: "es2022",
  jsx: "react-jsx",
  jsxImportSource: "@/html",
  paths: { "@/*": ["./src/lib/*"] },
};

export const FEATURE_RESULTS = {
  standard: "denied show",
  "legacy/decorators": ["show", "show", 0],
  "legacy/fields": [],
  fields: ["name", "size"],
  enums: [2, "Rock", 20, 5, 7],
  barrel: [1, 3, 1, 1, "Not Found", "function"],
  page: "<h1>Albums",
  files: ["Blue", "Blue", true, "files.ts", "files.ts", 2],
  old: "Blue",
  named: "NamedController",
};
