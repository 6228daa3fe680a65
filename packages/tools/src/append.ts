/** Adds `item` to the list under `key`. Node 20 has no `Map.groupBy`. */
export function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
