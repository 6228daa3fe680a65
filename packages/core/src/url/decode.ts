const PERCENT = 37;
/** By the length of a UTF-8 sequence, the lowest code point that it may encode. A lower one is an overlong form. */
const FIRST_CODE_POINTS = [0, 0, 0x80, 0x800, 0x10000];

/**
 * `decodeURIComponent`, but giving `undefined` where that throws. The built-in calls into V8's C++ runtime,
 * which takes longer than all the rest of a route lookup.
 */
export function percentDecode(text: string): string | undefined {
  let decoded = "";
  let done = 0;
  for (let at = 0; at < text.length; ) {
    if (text.charCodeAt(at) !== PERCENT) {
      at++;
      continue;
    }
    const lead = byteAt(text, at);
    const length = lead < 0x80 ? 1 : Math.clz32(~lead << 24);
    if (lead < 0 || (lead >= 0x80 && (length < 2 || length > 4))) return undefined;
    let code = length === 1 ? lead : lead & (0x7f >> length);
    for (let index = 1; index < length; index++) {
      const byte = byteAt(text, at + 3 * index);
      if (byte >> 6 !== 2) return undefined;
      code = (code << 6) | (byte & 0x3f);
    }
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (code < (FIRST_CODE_POINTS[length] as number) || code > 0x10ffff || isSurrogate) return undefined;
    decoded += text.slice(done, at) + (length < 4 ? String.fromCharCode(code) : String.fromCodePoint(code));
    done = at += 3 * length;
  }
  return done === 0 ? text : decoded + text.slice(done);
}

/** The byte that the escape at `at` stands for. Negative where there is no escape. */
function byteAt(text: string, at: number): number {
  if (at + 2 >= text.length || text.charCodeAt(at) !== PERCENT) return -1;
  return (hexValue(text.charCodeAt(at + 1)) << 4) | hexValue(text.charCodeAt(at + 2));
}

function hexValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 102 ? letter - 87 : -1;
}
