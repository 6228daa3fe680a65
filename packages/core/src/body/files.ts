import type { RequestHeaders } from "../support/native.js";
import { bytesOfEscapes } from "../url/query.js";
import { freeBytes } from "./byte-buffer.js";
import { tryDecode } from "./charset.js";
import { mediaTypeOf, parameterOf } from "./content-type.js";

/** A file, and the range of the body that it was copied from. */
export interface Upload {
  readonly file: File;
  readonly content: Uint8Array;
}

/** Below this, a second copy of a body costs less than building a Blob. */
const MIN_SHARED_SIZE = 64 * 1024;

const sharedBodies = new WeakMap<Uint8Array, Blob>();

/** The file name of a Content-Disposition header: `filename*` (RFC 8187) if it can be decoded, else `filename`. */
export function fileNameIn(disposition: string | undefined): string | undefined {
  const [, charset, escaped] = /^([^']*)'[^']*'(.*)$/s.exec(parameterOf(disposition, "filename*") ?? "") ?? [];
  const decoded = escaped && tryDecode(bytesOfEscapes(escaped), charset?.toLowerCase() || undefined);
  if (decoded) return decoded;
  const filename = parameterOf(disposition, "filename");
  if (filename !== undefined) return filename;
  // With no `filename` to fall back on, try UTF-8, and then keep the escapes.
  return escaped && (tryDecode(bytesOfEscapes(escaped)) ?? escaped);
}

/** Only the last segment of the name is kept, so that it cannot lead out of a folder. */
export function createFile(content: Uint8Array, name: string, type: string): File {
  const lastSegment = name.split(/[\\/]/).at(-1) as string;
  return new File([content as Uint8Array<ArrayBuffer>], /^\.\.?$/.test(lastSegment) ? "" : lastSegment, { type });
}

/** For a request that sends one file and no form, such as a PUT of `image/png`. */
export function bodyAsFile(body: Uint8Array, headers: RequestHeaders): File {
  const name = fileNameIn(String(headers["content-disposition"] ?? "")) ?? "";
  const file = createFile(body, name, mediaTypeOf(headers["content-type"]) ?? "application/octet-stream");
  shareWithFiles(body, [{ file, content: body }]);
  return file;
}

/**
 * A File holds its own copy of its bytes, and a host keeps the body for whoever reads it next. So that an upload is in
 * memory once, this rebuilds the body as a Blob out of the files and what lies between them. Blobs share their memory.
 */
export function shareWithFiles(body: Uint8Array, uploads: readonly Upload[]): void {
  if (body.length < MIN_SHARED_SIZE || uploads.length === 0) return;
  const pieces: (Blob | Uint8Array)[] = [];
  let done = 0;
  for (const { file, content } of uploads) {
    const start = content.byteOffset - body.byteOffset;
    pieces.push(body.subarray(done, start), file);
    done = start + content.length;
  }
  sharedBodies.set(body, new Blob([...pieces, body.subarray(done)] as Blob[]));
}

/** What to keep of a body that has been parsed. If files hold most of it, that is a Blob, and `body` is freed. */
export function bodyToKeep(body: Uint8Array): Uint8Array | Blob {
  const blob = body.length >= MIN_SHARED_SIZE ? sharedBodies.get(body) : undefined;
  if (blob) freeBytes(body);
  return blob ?? body;
}
