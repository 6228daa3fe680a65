import { dirname, relative, resolve, sep } from "node:path";

const TYPESCRIPT = /(?<!\.d)\.([cm]?)tsx?$/;

/**
 * The project's TypeScript files that loading `entry` has run: `entry`, and those that its `import` statements lead to.
 * Node does not list the modules that it has loaded, so the bundler traces them.
 */
export async function typeScriptFilesOf(entry: string): Promise<string[]> {
  const { build } = await import("esbuild");
  const folder = dirname(entry);
  const traced = await build({
    entryPoints: [entry],
    absWorkingDir: folder,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
    outdir: "unwritten",
    logLevel: "silent",
    plugins: [
      {
        name: "static imports only",
        setup: (plugin) =>
          plugin.onResolve({ filter: /./ }, ({ kind }) =>
            kind === "entry-point" || kind === "import-statement" ? undefined : { external: true },
          ),
      },
    ],
  });
  const files = Object.keys(traced.metafile.inputs).map((file) => resolve(folder, file));
  return files.filter((file) => TYPESCRIPT.test(file) && !file.split(sep).includes("node_modules"));
}

/** How the file `from` imports a TypeScript file. The compiler follows a `.js` name under every module resolution. */
export function specifierOf(file: string, from: string): string {
  const path = relative(dirname(from), file).replaceAll(sep, "/").replace(TYPESCRIPT, ".$1js");
  return path.startsWith("../") ? path : `./${path}`;
}
