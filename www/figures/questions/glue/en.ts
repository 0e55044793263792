import { n } from "../../../text/en/words.ts";

export const en = {
  title: "Glue a row yourself",
  name: "Glue a row",
  none: "This needs a cluster of up to six customers that has several children. A smaller s makes some.",
  prompt: (row: string, cost: number) =>
    `This cluster’s complete table has the row *${row}*, at ${n(cost)}. Pick a row from each child to glue it from.`,
  child: (number: number) => `Child ${number}`,
  verdict: (kept: string, rival: number | null, isRight: boolean) =>
    `${isRight ? "Right." : rival === null ? "The table glued it from other rows." : `Yours glue into that row too, but cost ${n(rival)}.`} The picture shows the gluing that it kept: ${kept}.`,
};
