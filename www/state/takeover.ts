import { set, state, type Takeover, watch } from "./store.ts";

/** Puts a view in the main one's place while it is wanted. When its `words` change, its panel and bar are built anew. */
export function takeOverWhile(isWanted: () => boolean, words: () => unknown, view: Takeover): void {
  let own: Takeover | null = null;
  watch(
    () => [isWanted(), words()],
    () => {
      const before = own;
      own = isWanted() ? { ...view } : null;
      if (own || state.takeover === before) set({ takeover: own, point: null });
    },
  );
}
