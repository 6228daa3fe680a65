import proxyAddr from "proxy-addr";
import { badOption, ignoreRejection, isThenable, type OptionRule, show, toList, usageError } from "#core";

/** Whose `X-Forwarded-*` headers count: all, a number of hops, addresses and subnets, or a function's choice. */
export type TrustProxy = boolean | number | string | readonly string[] | Trust;

export type Trust = (address: string, hop: number) => boolean;

export const TRUST_PROXY: OptionRule = [
  (value) =>
    ["boolean", "number", "function"].includes(typeof value) || toList(value).every((item) => typeof item === "string"),
  'true, a number of hops, a function, or addresses such as "loopback" or ["10.0.0.0/8"]',
];

export function compileTrust(setting: TrustProxy = false): Trust {
  if (typeof setting === "function") return (address, hop) => refusePromise(setting(address, hop));
  if (typeof setting === "boolean") return () => setting;
  if (typeof setting === "number") return (_, hop) => hop < setting;
  try {
    return proxyAddr.compile(toList(setting).flatMap((item) => item.split(",").map((address) => address.trim())));
  } catch (error) {
    throw badOption(
      `The option "trustProxy" is ${show(setting)} (${(error as Error).message}). Give ${TRUST_PROXY[1]}.`,
    );
  }
}

/** A promise would count as true, and so trust everyone. */
function refusePromise(answer: boolean): boolean {
  if (!isThenable(answer)) return answer;
  ignoreRejection(answer);
  throw usageError(
    "bad_option",
    'The function given as "trustProxy" returned a promise. Return true or false at once.',
  );
}
