// What the page's code takes for granted, and Node lacks.

import { availableParallelism } from "node:os";

// Nothing is played here, but a viewer that closes stops its clock.
globalThis.cancelAnimationFrame ??= () => {};

// Node 20 lacks these two.
if (!globalThis.navigator) Object.assign(globalThis, { navigator: { hardwareConcurrency: availableParallelism() } });

Map.groupBy ??= <Key, Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key) => {
  const groups = new Map<Key, Item[]>();
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
};
