import { lookup } from "mrmime";
import Negotiator from "negotiator";
import { bodyKindOf, mediaTypeOf } from "../body/content-type.js";
import type { Exchange } from "../exchange/exchange.js";
import { BYTES_TYPE, HTML_TYPE, isReply, TEXT_TYPE } from "../reply/reply.js";
import { pass, toReply } from "../reply/result.js";
import { HttpError, usageError } from "../support/errors.js";
import { andThen } from "../support/promises.js";
import { isPlainObject, own, show } from "../support/values.js";
import type { Formats } from "./context.js";

/** Formats that the table of extensions lacks, or that clients ask for under two types. */
const MORE_TYPES: Readonly<Record<string, readonly string[]>> = {
  text: ["text/plain"],
  xml: ["application/xml", "text/xml"],
  js: ["text/javascript", "application/javascript"],
  yaml: ["application/yaml", "text/yaml"],
  ndjson: ["application/x-ndjson"],
  xlsx: ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
};

interface Offer {
  readonly format: string;
  readonly type: string;
}

/** Runs the one of `formats` that the format param names, or else the one that Accept prefers. */
export function respondTo(exchange: Exchange, format: string | undefined, formats: Formats): unknown {
  const offers = offersOf(formats);
  const byAccept = format === undefined || format === null;
  const offer = byAccept ? negotiate(exchange.headers.accept, offers) : offerFor(format, offers);
  if (!offer) {
    const known = [...new Set(offers.map((each) => (byAccept ? each.type : each.format)))].join(", ");
    const asked = byAccept ? "the Accept header" : `the format ${show(format)}`;
    throw new HttpError(406, `No answer here fits ${asked}. Ask for one of: ${known}.`, {
      code: "not_acceptable",
      ...(byAccept && { headers: { vary: "Accept" } }),
    });
  }
  if (byAccept) exchange.response.setHeader("vary", "Accept");
  return andThen(formats[offer.format]?.(), (result) => withType(result, offer.type));
}

function offersOf(formats: Formats): Offer[] {
  const entries = isPlainObject(formats) ? Object.entries(formats) : [];
  if (entries.length === 0 || entries.some(([, build]) => typeof build !== "function")) {
    const example = "{ html: () => page, json: () => album }";
    throw usageError("bad_format", `respondTo() got ${show(formats)}. Give a function per format: ${example}.`);
  }
  return entries.flatMap(([format]) =>
    typesOf(format).map((type) => {
      if (typeof type === "string") return { format, type };
      throw usageError("bad_format", `respondTo() knows no format ${show(format)}. Use its media type as the key.`);
    }),
  );
}

/** A key that is a media type, such as `text/csv`, answers to that type's suffix. */
function offerFor(format: string, offers: readonly Offer[]): Offer | undefined {
  const named = offers.find((each) => each.format === format);
  return named ?? offers.find((each) => mediaTypeOf(each.format) && typesOf(format).includes(each.type));
}

function typesOf(format: string): readonly (string | undefined)[] {
  return own(MORE_TYPES, format) ?? [mediaTypeOf(format) ?? lookup(format)];
}

function negotiate(header: unknown, offers: readonly Offer[]): Offer | undefined {
  // Parameters such as charset do not tell the offers apart, and would rule them all out.
  const accept = typeof header === "string" ? header.replace(/;(?!\s*q=)[^;,]*/gi, "") : "";
  const ranges = accept.split(",").filter((range) => mediaTypeOf(range) !== undefined);
  // A header that names no media type says nothing.
  if (ranges.length === 0) return offers[0];
  const best = new Negotiator({ headers: { accept: ranges.join() } }).mediaType(offers.map(({ type }) => type));
  return offers.find(({ type }) => type === best);
}

/** Gives `result` the negotiated Content-Type, unless it has a specific one of its own, as a File does. */
function withType(result: unknown, type: string): unknown {
  if (result === undefined || result === pass) return result;
  const reply = toReply(result);
  const kind = bodyKindOf(type);
  const isText = kind === "json" || kind === "text" || type.endsWith("xml");
  const fullType = isText ? `${type}; charset=utf-8` : type;
  // JSON and c.text() may hold a visitor's text, so neither is ever labelled as HTML.
  const isUntyped =
    reply.type === BYTES_TYPE || (reply.type === TEXT_TYPE && !(isReply(result) && fullType === HTML_TYPE));
  return (reply.json ? kind === "json" : isUntyped) ? { ...reply, type: fullType } : reply;
}
