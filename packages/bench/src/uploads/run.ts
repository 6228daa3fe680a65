import { once } from "node:events";
import { request } from "node:http";
import { verdict } from "../report.js";
import { startWorker } from "../workers.js";

export interface Memory {
  /** How far resident memory rose at the peak, in bytes. */
  readonly peak: number;
  /** How far it stood above the start with every upload held, after garbage collection. */
  readonly held: number;
}

const UPLOADS = 50;
const SIZE = 20_000_000;
const HOSTS = ["fastify", "express", "koa", "node", "fetch"];

const HEAD = '--X\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';
const FORMS = {
  multipart: { type: "multipart/form-data; boundary=X", around: (file: Buffer) => [HEAD, file, "\r\n--X--\r\n"] },
  "whole body": { type: "video/mp4", around: (file: Buffer) => [file] },
};

async function upload(port: number, type: string, body: Buffer): Promise<void> {
  const sent = request({
    host: "127.0.0.1",
    port,
    method: "POST",
    path: "/uploads",
    headers: { "content-type": type },
  });
  const [response] = await once(sent.end(body), "response");
  const text = (await response.toArray()).join("");
  if (text !== String(SIZE)) throw new Error(`An upload got ${response.statusCode} ${text}`);
}

/** What 50 uploads take, where the handler holds each until all have arrived. */
export async function uploads(): Promise<void> {
  console.log(`${UPLOADS} uploads of ${SIZE / 1e6} MB at once: resident memory ÷ their size, at the peak | while held`);
  const file = Buffer.alloc(SIZE, "0123456789\r\n");
  let worst = 0;
  for (const [name, { type, around }] of Object.entries(FORMS)) {
    const body = Buffer.concat(around(file).map((piece) => Buffer.from(piece)));
    for (const host of HOSTS) {
      const worker = await startWorker(new URL("./worker.js", import.meta.url), [host, String(UPLOADS)]);
      try {
        const port = await worker.ask("start");
        await Promise.all(Array.from({ length: UPLOADS }, () => upload(port, type, body)));
        const { peak, held } = await worker.ask<Memory>("stop");
        const factors = [peak, held].map((bytes) => bytes / (UPLOADS * SIZE));
        console.log(`  ${name} on ${host}: ${factors.map((factor) => factor.toFixed(2)).join(" | ")}`);
        worst = Math.max(worst, ...factors);
      } finally {
        worker.stop();
      }
    }
  }
  verdict("most memory ÷ the size of the uploads", worst, { atMost: 1.5 });
}
