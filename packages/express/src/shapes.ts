import type { Request, Response } from "express";

/** From Node 24 on, V8 shares the shapes itself, and dictionaries would cost a fifth of the speed. */
const SHAPES_ARE_UNIQUE = Number.parseInt(process.versions.v8, 10) < 13;

/**
 * Express swaps the prototypes of each request and response, after which V8 gives them shapes that no other object
 * has. Every read or write of them then misses its cache, in Node's code too. As dictionaries they share one shape.
 */
export function shareShapes(req: Request, res: Response): void {
  if (!SHAPES_ARE_UNIQUE) return;
  // An app that makes them from classes of its own has had no swap, and its objects are quicker as they are.
  if (Object.hasOwn(Object.getPrototypeOf(req), "constructor")) return;
  makeDictionary(req, "res");
  makeDictionary(res, "req");
}

/** V8 does so for an object that loses a property. Putting it back leaves only the order of the keys changed. */
function makeDictionary(object: object, key: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (descriptor && Reflect.deleteProperty(object, key)) Object.defineProperty(object, key, descriptor);
}
