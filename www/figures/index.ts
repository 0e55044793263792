// Every figure, in the order in which the page offers them. Each is the folder of that name in its kind's folder.

export const FIGURES = {
  chapters: ["points", "round", "nets", "clusters", "portals", "dp", "lift", "derandomize", "polish", "result"],
  experiments: [
    "packing",
    "tree",
    "rounding",
    "borders",
    "cut",
    "climb",
    "patching",
    "structure",
    "chain",
    "bits",
    "flat",
    "dial",
    "price",
    "proof",
  ],
  questions: ["routes", "net", "ball", "glue"],
};

export type Kind = keyof typeof FIGURES;

export const kindOf = (figure: string): Kind =>
  (Object.keys(FIGURES) as Kind[]).find((kind) => FIGURES[kind].includes(figure)) ?? "chapters";
