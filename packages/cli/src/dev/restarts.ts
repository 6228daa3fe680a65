// Decides when `turnout dev` restarts the app, and says why.
import { relative } from "node:path";
import { findGenerated, isGenerated } from "../generators.js";
import { count, report } from "../output.js";
import { watchSources } from "../watch.js";
import type { Supervisor } from "./supervisor.js";

/** A file that changes during this many starts in a row is taken to be written by the app. */
const STARTS_IN_A_LOOP = 3;

/** Starts the app, and again after each change under `root`, until the result is called. */
export async function restartOnChange(
  supervisor: Supervisor,
  root: string,
  controllers: string | undefined,
  log: (message: string) => void,
): Promise<() => void> {
  let generated = await findGenerated(root);
  /** The files behind the latest restart. */
  let cause: readonly string[] = [];
  /** For each of them, how many starts in a row it has interrupted. */
  let interruptions = new Map<string, number>();
  /** Set from the first write of a save until the writes have settled. */
  let save: { readonly interruptsStart: boolean } | undefined;
  let isWatching = true;

  async function start(): Promise<void> {
    const [first, ...others] = cause;
    if (!(await supervisor.start(generated)) || first === undefined) return;
    const rest = others.length > 0 ? ` and ${count(others.length, "other file")}` : "";
    log(`Restarted: ${relative(".", first)}${rest} changed`);
  }

  /**
   * Finds the generated files that have appeared, also where nothing is watched, as in dist/. A save does not wait for
   * this. It usually ends before the writes settle, and otherwise a find restarts the app once more.
   */
  async function findNewGenerated(): Promise<void> {
    const found = (await findGenerated(root)).filter((path) => !generated.includes(path));
    generated = [...generated, ...found];
    if (found.length > 0 && !save && isWatching) await start();
  }

  function warnOfLoop(changed: readonly string[]): void {
    interruptions = new Map(changed.map((file) => [file, (interruptions.get(file) ?? 0) + 1]));
    const advice = "If the app writes it, write it to dist/ or a hidden folder, which are not watched.";
    for (const [file, times] of interruptions) {
      if (times === STARTS_IN_A_LOOP)
        report("warning", `The app keeps restarting, since ${file} changes each time that it starts. ${advice}`);
    }
  }

  const stopWatching = watchSources(root, {
    controllers,
    skipsUnchanged: true,
    hasFailed: () => supervisor.hasFailed,
    // The worker writes these files, which must not restart it.
    ignores: (path) => generated.includes(path),
    onWrite() {
      if (save) return;
      save = { interruptsStart: supervisor.isStarting };
      supervisor.hold();
      void findNewGenerated();
    },
    onSettled(changed) {
      if (changed.length > 0) {
        warnOfLoop(save?.interruptsStart ? changed : []);
        generated = [...new Set([...generated, ...changed])].filter(isGenerated);
        cause = changed;
        void start();
      }
      save = undefined;
      supervisor.release();
    },
  });
  void start();
  return () => {
    isWatching = false;
    stopWatching();
  };
}
