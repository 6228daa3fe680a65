import secureJson from "secure-json-parse";
import { HttpError } from "../support/errors.js";

const DROP_PROTOTYPE_KEYS = { protoAction: "remove", constructorAction: "remove" } as const;

/** `subject` names the text in the error, such as "The body". */
export function parseJson(text: string, subject: string): unknown {
  if (text === "") return undefined;
  try {
    // The keys `__proto__` and `prototype` contain "proto", unless a \u escape hides it. Other text needs no scan.
    const needsScan = text.includes("proto") || text.includes("\\u");
    return needsScan ? secureJson.parse(text, undefined, DROP_PROTOTYPE_KEYS) : JSON.parse(text);
  } catch (error) {
    throw new HttpError(
      400,
      `${subject} is not valid JSON: ${(error as Error).message}. Correct it, or send another Content-Type.`,
      { code: "bad_json", cause: error },
    );
  }
}
