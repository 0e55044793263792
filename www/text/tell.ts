// A step's heading and sentences, in any language. `extra` marks what the paper does not have.

/** The numbers that a sentence needs, by name. */
export type Facts<Names extends string> = Record<Names, number>;

export const tell = (title: string, ...sentences: (string | false)[]) => ({
  title,
  body: sentences.filter(Boolean).join(" "),
});
export const extra = (title: string, ...sentences: string[]) => ({ ...tell(title, ...sentences), extra: true });
