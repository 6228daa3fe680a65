// What a walk notes. Every walk reuses the same arrays, so whoever runs user code must copy them first.

/** For each param: where it starts, where it ends, and its first dot or else 0. */
export const valueNotes: number[] = [];
export const VALUE_END = 1;
export const FIRST_DOT = 2;
export const VALUE_SIZE = 3;

/** A header, then one hit for each chain of keys that the path reached. */
export const hitNotes: number[] = [];
/** Where the hits end, or IRREGULAR. */
export const HITS_END = 0;
/** How much of `valueNotes` the hits use. */
export const VALUES_END = 1;
export const FIRST_HIT = 2;

// A hit starts with the link to try next.
/** Where its params start in `valueNotes`. */
export const HIT_VALUES = 1;
/** Where in the path the key ends. */
export const HIT_AT = 2;
export const HIT_MARKS = 3;
export const HIT_SIZE = 4;

/** The path has to be normalised before it can be walked. */
export const IRREGULAR = -1;

/** A mark: a value holds a dot. */
export const DOTTED = 1;
/** A mark: a value holds an escape or starts with a dot, so it has to be decoded and checked. */
export const SUSPECT = 2;
/** A mark: a dot follows the key. */
export const SUFFIXED = 4;
/** A mark: what follows the key has to be normalised before it can be read. */
export const IRREGULAR_REST = 8;
/** Above the marks stands the end of the path, once what follows the key has been scanned. */
export const MARK_BITS = 4;

/** The walk's own stack: for each param that it passed for a literal, the node, position and count of notes. */
export const forkNotes: number[] = [];

// They grow when they must, but starting large keeps that off the walk's usual way.
for (let cell = 0; cell < 192; cell++) for (const notes of [valueNotes, hitNotes, forkNotes]) notes.push(0);
