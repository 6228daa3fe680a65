import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

const ROOT = dirname(createRequire(import.meta.url).resolve("turnout/package.json"));
const PACKAGES = ["turnout", "find-my-way"];

/** The milliseconds that one `import` takes in a fresh process, without Node's own start. */
function importTime(name: string): number {
  const script = `
    const started = performance.now();
    await import(${JSON.stringify(name)});
    process.stdout.write(String(performance.now() - started));`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT }));
}

export async function importing(): Promise<void> {
  const times = await inTurn(
    21,
    PACKAGES.map((name) => async () => importTime(name)),
  );
  const [own = 0, peer = 0] = times;
  figures("import in a fresh process, ms", PACKAGES, times, 1);
  verdict("turnout ÷ find-my-way", own / peer, { atMost: 1.5 });
}
