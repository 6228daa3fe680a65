import zlib from "node:zlib";
import { verdict } from "../report.js";
import { startWorker } from "../workers.js";

export interface Burst {
  readonly path: "/open" | "/guarded";
  readonly coding: string;
  /** In base64. */
  readonly body: string;
}

export interface Cost {
  /** CPU time, on all threads. */
  readonly ms: number;
  /** How far resident memory rose at the peak. */
  readonly mb: number;
  /** That rise, divided by the sum of the requests' body limits. */
  readonly perLimit: number;
}

const HOSTS = ["fastify", "exposeRoutes", "express", "koa", "node", "fetch"];

async function measure(host: string, burst: Burst): Promise<Cost> {
  const worker = await startWorker(new URL("./worker.js", import.meta.url), [host]);
  try {
    return await worker.ask<Cost>(JSON.stringify(burst));
  } finally {
    worker.stop();
  }
}

/** What 50 small bodies at once take, where each inflates to far more than the limit. */
export async function compressed(): Promise<void> {
  console.log(
    "50 compressed bodies of 32 MiB at once: CPU time and peak memory, read by the route | refused by a guard",
  );
  const plain = Buffer.alloc(2 ** 25);
  const params = { [zlib.constants.BROTLI_PARAM_LGWIN]: 24, [zlib.constants.BROTLI_PARAM_QUALITY]: 5 };
  const bodies = {
    br: zlib.brotliCompressSync(plain, { params }),
    gzip: zlib.gzipSync(plain),
    deflate: zlib.deflateSync(plain),
  };
  let worst = 0;
  for (const [coding, bytes] of Object.entries(bodies)) {
    for (const host of HOSTS) {
      const body = bytes.toString("base64");
      const costs = [
        await measure(host, { path: "/open", coding, body }),
        await measure(host, { path: "/guarded", coding, body }),
      ];
      const shown = costs.map(({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`);
      console.log(`  ${coding} of ${bytes.length} bytes on ${host}: ${shown.join(" | ")}`);
      worst = Math.max(worst, ...costs.map(({ perLimit }) => perLimit));
    }
  }
  verdict("most memory ÷ the sum of the body limits", worst, { atMost: 2 });
}
