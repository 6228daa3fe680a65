/** Runs `job`, a microtask later, with the AsyncLocalStorage stores that were current when this was captured. */
export type AsyncContext = <Result>(job: () => Result | PromiseLike<Result>) => Promise<Result>;

/**
 * Like Node's `AsyncLocalStorage.snapshot()`, which other runtimes lack. A promise's callback runs in the context in
 * which it was attached, so one callback is always kept waiting here, and runs the jobs.
 */
export function captureAsyncContext(): AsyncContext {
  const jobs: (() => void)[] = [];
  let wake: () => void;

  function waitForJobs(): void {
    new Promise<void>((resolve) => {
      wake = resolve;
    }).then(() => {
      waitForJobs();
      for (const job of jobs.splice(0)) job();
    });
  }

  waitForJobs();
  return (job) =>
    new Promise((resolve, reject) => {
      jobs.push(() => {
        try {
          resolve(job());
        } catch (error) {
          reject(error);
        }
      });
      wake();
    });
}
