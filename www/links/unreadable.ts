/** Why a link or a scene file cannot be opened. */
export class Unreadable extends Error {
  constructor(readonly reason: "damaged" | "newer" | "tooLarge") {
    super(reason);
  }
}
