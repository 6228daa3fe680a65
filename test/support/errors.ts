import { expect } from "vitest";

/** The error that `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail("Nothing was thrown.");
}
