import { hasMethod } from "../support/values.js";

const NO_BYTES = new Uint8Array(0);
/** How much of a body must have arrived before room is made for all that it declares. */
const TRUSTED_AFTER = 128 * 1024;

/** The large buffers that were made here. Any other may be shared with code that still needs it. */
const ownBuffers = new WeakSet<object>();

/**
 * The chunks of a body, joined as they come. A client can send one byte in each chunk, and a list of those would
 * take hundreds of times the body's size.
 */
export class ByteBuffer {
  size = 0;
  /** The first chunk itself, until there is a second. */
  #buffer: Uint8Array = NO_BYTES;

  readonly #declared: number;

  /** `declared` is the Content-Length, once it is known to be within the limit. It spares a large body being copied as it grows. */
  constructor(declared = 0) {
    this.#declared = declared;
  }

  get bytes(): Uint8Array {
    return this.size === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.size);
  }

  add(chunk: Uint8Array): void {
    const size = this.size + chunk.length;
    if (this.size === 0) this.#buffer = chunk;
    else {
      if (size > this.#buffer.length) {
        const isTrusted = size >= TRUSTED_AFTER && size <= this.#declared;
        const larger = new Uint8Array(isTrusted ? this.#declared : Math.max(size, 2 * this.size));
        if (size >= TRUSTED_AFTER) ownBuffers.add(larger.buffer);
        larger.set(this.bytes);
        this.#buffer = larger;
      }
      this.#buffer.set(chunk, this.size);
    }
    this.size = size;
  }
}

/**
 * Gives up the memory of a ByteBuffer's `bytes`, which become empty. The buffer of a slow upload is old by the time
 * it ends, and would otherwise stay until the next full garbage collection, beside its copy.
 */
export function freeBytes({ buffer }: Uint8Array): void {
  if (!ownBuffers.delete(buffer)) return;
  // Node 20 has no `transfer`. There the memory moves to a new object, which the next minor collection frees.
  if (hasMethod(buffer, "transfer")) buffer.transfer(0);
  else structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });
}
