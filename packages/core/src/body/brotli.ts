/** Windows of 18 to 24 bits are written in the low four bits of the first byte, as `(bits - 17) << 1 | 1`. */
const BASE_BITS = 17;
/** A window of n bits holds 2^n - 16 bytes (RFC 7932, 9.1). */
const WINDOW_GAP = 16;

/**
 * A Brotli decoder allocates and fills the window that the stream asks for, up to 16 MiB, before it gives its first
 * byte. This lowers that to the smallest window that holds `limit` bytes. Output that fits in the window decodes the
 * same under any larger one, and longer output is refused anyway.
 */
export function narrowBrotliWindow(sent: Uint8Array, limit: number): Uint8Array {
  const first = sent[0] ?? 0;
  const asked = first & 1 ? BASE_BITS + ((first >> 1) & 7) : 0;
  const needed = Math.max(BASE_BITS + 1, Math.ceil(Math.log2(limit + WINDOW_GAP)));
  if (asked <= needed) return sent;
  // A copy, since a mounted app may yet get the body as it was sent.
  const narrowed = new Uint8Array(sent);
  narrowed[0] = (first & 0xf1) | ((needed - BASE_BITS) << 1);
  return narrowed;
}
