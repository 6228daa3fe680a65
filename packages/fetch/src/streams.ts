import { iterate, type StreamSource, show, usageError } from "#core";

export interface Chunks {
  /** The next bytes, or `undefined` at the end and once closed. */
  read(): Promise<Uint8Array | undefined>;
  /** Takes effect at once, also while a read is waiting for a quiet source. */
  close(): void;
}

type Step = { readonly done?: boolean; readonly value?: unknown };

/** Reads any kind of stream or async iterable as bytes. */
export function openSource(source: StreamSource): Chunks {
  const chunks = iterate<unknown>(source);
  const encoder = new TextEncoder();
  let isClosed = false;
  let endRead: ((step: Step) => void) | undefined;
  return {
    async read() {
      if (isClosed) return undefined;
      const { done, value } = await new Promise<Step>((resolve, reject) => {
        endRead = resolve;
        chunks.next().then(resolve, reject);
      });
      if (done) return undefined;
      if (typeof value === "string") return encoder.encode(value);
      if (value instanceof Uint8Array) return value;
      throw usageError("bad_result", `A response stream gave ${show(value)}. Let it give text or bytes.`);
    },
    close() {
      isClosed = true;
      endRead?.({ done: true });
      chunks.return();
    },
  };
}
