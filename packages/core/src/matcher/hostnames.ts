import { HOST_KEYS, type HostKey } from "../constraints/request.js";
import type { Route } from "../route/route.js";
import { domainOf, subdomainOf } from "../url/host.js";

/**
 * Items grouped by the strings that their routes allow for `host`, then for `domain`, then for `subdomain`. `others`
 * holds those with no strings for `key`. Each list at the bottom keeps the items' order.
 */
export type HostnameIndex<Item> =
  | Item[]
  | { readonly key: HostKey; readonly byValue: Map<string, HostnameIndex<Item>>; readonly others: HostnameIndex<Item> };

/** Whether a route's host, domain or subdomain is given as strings. */
export function namesHostnames({ conditions }: Route): boolean {
  return conditions.some(({ values }) => values);
}

export function indexByHostname<Item extends { readonly route: Route }>(
  items: Item[],
  [key, ...laterKeys]: readonly HostKey[] = HOST_KEYS,
): HostnameIndex<Item> {
  if (!key) return items;
  const groups = new Map<string, Item[]>();
  const others: Item[] = [];
  for (const item of items) {
    const values = item.route.conditions.find((condition) => condition.key === key)?.values;
    if (!values) others.push(item);
    for (const value of values ?? []) if (!groups.get(value)?.push(item)) groups.set(value, [item]);
  }
  if (groups.size === 0) return indexByHostname(others, laterKeys);
  const byValue = new Map(Array.from(groups, ([value, group]) => [value, indexByHostname(group, laterKeys)]));
  return { key, byValue, others: indexByHostname(others, laterKeys) };
}

/** The lists whose items a request for `hostname` can reach, however many other hostnames there are. */
export function listsFor<Item>(index: HostnameIndex<Item> | undefined, hostname: string, tldLength: number): Item[][] {
  if (!index || Array.isArray(index)) return index ? [index] : [];
  const { key, byValue, others } = index;
  const value = key === "host" ? hostname : (key === "domain" ? domainOf : subdomainOf)(hostname, tldLength);
  return [...listsFor(byValue.get(value), hostname, tldLength), ...listsFor(others, hostname, tldLength)];
}
