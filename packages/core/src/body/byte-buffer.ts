const NO_BYTES = new Uint8Array(0);

/**
 * The chunks of a body, joined as they come. A client can send one byte in each chunk, and a list of those would
 * take hundreds of times the body's size.
 */
export class ByteBuffer {
  size = 0;
  /** The first chunk itself, until there is a second. */
  #buffer: Uint8Array = NO_BYTES;

  get bytes(): Uint8Array {
    return this.size === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.size);
  }

  add(chunk: Uint8Array): void {
    const size = this.size + chunk.length;
    if (this.size === 0) this.#buffer = chunk;
    else {
      if (size > this.#buffer.length) {
        const larger = new Uint8Array(Math.max(size, 2 * this.size));
        larger.set(this.bytes);
        this.#buffer = larger;
      }
      this.#buffer.set(chunk, this.size);
    }
    this.size = size;
  }
}
