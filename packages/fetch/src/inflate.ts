import { type Inflate, iterate } from "#core";

interface Runtime {
  getBuiltinModule?(id: string): { createBrotliDecompress?(): { end(bytes: Uint8Array): AsyncIterable<Uint8Array> } };
}

/** A decompressor works through all that it is given, so small slices let it stop soon after the limit. */
const SLICE = 1024;

export const inflate: Inflate = (coding) =>
  coding === "br" ? findBrotli() : (bytes) => inflateInSlices(coding, bytes);

function inflateInSlices(coding: "gzip" | "deflate", bytes: Uint8Array): AsyncIterable<Uint8Array> {
  let at = 0;
  const slices = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull(controller) {
      controller.enqueue(new Uint8Array(bytes.subarray(at, at + SLICE)));
      at += SLICE;
      if (at >= bytes.length) controller.close();
    },
  });
  return iterate(slices.pipeThrough(new DecompressionStream(coding)));
}

/** Web streams have no Brotli that stops at a limit, so this borrows the runtime's zlib, where it has one. */
function findBrotli(): ReturnType<Inflate> {
  const runtime: Runtime | undefined = Reflect.get(globalThis, "process");
  const create = runtime?.getBuiltinModule?.("zlib")?.createBrotliDecompress;
  return create && ((bytes) => create().end(bytes));
}
