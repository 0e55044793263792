// A step's heading and sentences, in any language. `extra` marks what the paper does not have.

export const tell = (title: string, ...sentences: (string | false)[]) => ({
  title,
  body: sentences.filter(Boolean).join(" "),
});
export const extra = (title: string, ...sentences: string[]) => ({ ...tell(title, ...sentences), extra: true });
