import type { DeckFault } from "../text/tell.ts";

/** Why a link or a scene file cannot be opened. */
export class Unreadable extends Error {
  constructor(readonly reason: "damaged" | "newer" | "tooLarge") {
    super(reason);
  }
}

export class BadDeck extends Error implements DeckFault {
  constructor(
    readonly problem: DeckFault["problem"],
    readonly slide: number | null,
    readonly field: string,
    readonly detail: string | number = "",
  ) {
    super(problem);
  }
}

/** The link names something that is kept in another browser's database. */
export class Elsewhere extends Error {}
