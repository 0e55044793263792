import { batch, signal } from "@preact/signals";

const LIMIT = 200;

/** The states to go back and forward to. The owner of the history keeps the present state. */
export class UndoHistory<Entry> {
  readonly #past = signal<Entry[]>([]);
  readonly #future = signal<Entry[]>([]);

  get canUndo(): boolean {
    return this.#past.value.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.value.length > 0;
  }

  remember(before: Entry): void {
    this.#past.value = [...this.#past.peek().slice(1 - LIMIT), before];
    this.#future.value = [];
  }

  /** `swap` applies an entry, and returns the entry that would reverse it. */
  travel(by: 1 | -1, swap: (entry: Entry) => Entry): void {
    const [from, to] = by < 0 ? [this.#past, this.#future] : [this.#future, this.#past];
    const entry = from.peek().at(-1);
    if (entry === undefined) return;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), swap(entry)];
    });
  }

  forget(isGone: (entry: Entry) => boolean): void {
    for (const entries of [this.#past, this.#future]) {
      if (entries.peek().some(isGone)) entries.value = entries.peek().filter((entry) => !isGone(entry));
    }
  }
}
