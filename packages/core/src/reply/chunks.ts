import type { AsyncContext } from "../support/async-context.js";
import { usageError } from "../support/errors.js";
import { ignoreRejection } from "../support/promises.js";
import { show } from "../support/values.js";
import type { StreamSource } from "./reply.js";
import { holdErrors, iterate } from "./streams.js";

/** The body of a streamed response, chunk by chunk. */
export interface Chunks {
  /** The next text or bytes, or `undefined` at the end and once closed. */
  read(): Promise<string | Uint8Array | undefined>;
  /** Takes effect at once, also while a read is waiting for a quiet source. */
  close(): void;
}

type Step = { readonly done?: boolean; readonly value?: unknown };

/** Reads any kind of stream or async iterable. All of its code runs in `inContext`, a generator's `finally` too. */
export function readChunks(source: StreamSource, inContext: AsyncContext): Chunks {
  holdErrors(source);
  let iterator: ReturnType<typeof iterate> | undefined;
  const open = (): ReturnType<typeof iterate> => (iterator ??= iterate<unknown>(source));
  let isClosed = false;
  let endRead: ((step: Step) => void) | undefined;
  return {
    async read() {
      if (isClosed) return undefined;
      const { done, value } = await new Promise<Step>((resolve, reject) => {
        endRead = resolve;
        inContext(() => open().next()).then(resolve, reject);
      });
      if (done) return undefined;
      if (typeof value === "string" || value instanceof Uint8Array) return value;
      if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
      throw usageError("bad_result", `A response stream gave ${show(value)}. Let it give text or bytes.`);
    },
    close() {
      isClosed = true;
      endRead?.({ done: true });
      ignoreRejection(inContext(() => open().return()));
    },
  };
}
