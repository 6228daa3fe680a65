import { HOST_KEYS, type HostKey } from "../constraints/request.js";
import type { Route } from "../route/route.js";
import { domainOf, subdomainOf } from "../url/host.js";

/** Splits items by the strings that their routes allow for one property. A number is the first link of a chain. */
type Split = number | { readonly key: HostKey; readonly byValue: ReadonlyMap<string, Split>; readonly others: Split };

/** Narrows the routes that share a key to those that a host can reach, however many other hosts there are. */
export class HostIndex<Item extends { readonly route: Route }> {
  readonly #items: readonly Item[];
  readonly #chain: (items: readonly Item[]) => number;
  #root: Split | undefined;

  /** `chain` links some of the items, in their order, and gives the first link. */
  constructor(items: readonly Item[], chain: (items: readonly Item[]) => number) {
    this.#items = items;
    this.#chain = chain;
  }

  /** Adds the chains that `host` can reach to `links`. */
  collect(host: string, tldLength: number, links: number[]): void {
    this.#root ??= this.#split(this.#items, HOST_KEYS);
    collect(this.#root, host, tldLength, links);
  }

  #split(items: readonly Item[], [key, ...laterKeys]: readonly HostKey[]): Split {
    if (!key || items.length === 0) return this.#chain(items);
    const groups = new Map<string, Item[]>();
    const others: Item[] = [];
    for (const item of items) {
      const values = item.route.conditions.find((condition) => condition.key === key)?.values;
      if (!values) others.push(item);
      for (const value of values ?? []) if (!groups.get(value)?.push(item)) groups.set(value, [item]);
    }
    if (groups.size === 0) return this.#split(others, laterKeys);
    const byValue = new Map(Array.from(groups, ([value, group]) => [value, this.#split(group, laterKeys)]));
    return { key, byValue, others: this.#split(others, laterKeys) };
  }
}

/** Whether a route's host, domain or subdomain is given as strings. */
export function namesHosts({ conditions }: Route): boolean {
  return conditions.length > 0 && conditions.some(({ values }) => values);
}

function collect(split: Split | undefined, host: string, tldLength: number, links: number[]): void {
  if (typeof split === "number") {
    if (!links.includes(split)) links.push(split);
  } else if (split) {
    const { key, byValue, others } = split;
    const value = key === "host" ? host : (key === "domain" ? domainOf : subdomainOf)(host, tldLength);
    collect(byValue.get(value), host, tldLength, links);
    collect(others, host, tldLength, links);
  }
}
