import { setImmediate as nextTurn } from "node:timers/promises";
import { afterEach, beforeEach, expect } from "vitest";

const EVENTS = ["uncaughtException", "unhandledRejection"];

/** Fails each test of the calling file during which something happens that would end a process. */
export function failOnUncaught() {
  let uncaught = [];
  const note = (error) => uncaught.push(error);
  beforeEach(() => {
    uncaught = [];
    for (const event of EVENTS) process.on(event, note);
  });
  afterEach(async () => {
    await nextTurn();
    for (const event of EVENTS) process.off(event, note);
    expect(uncaught).toEqual([]);
  });
}

export const FAILURES = {
  throws() {
    throw new Error("boom");
  },
  rejects: () => Promise.reject(new Error("boom")),
};

/** A logger that does `fail` for every line, and for `child` too. */
export function failingLogger(fail) {
  return Object.fromEntries(["trace", "debug", "info", "warn", "error", "fatal", "child"].map((name) => [name, fail]));
}
