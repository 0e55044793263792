export const en = {
  reset: "Reset",
  throwAgain: "Throw again",
  keys: "Square brackets choose a point, and the arrow keys move it.",
  noLink: "This figure has no link. Copy one from Share in Portal Routes into its “link” attribute.",
  noMap: (name: string) => `No figure of the map “${name}” has a link, so the map has no points.`,
  otherPoints: "This figure's link has other points than the first figure of its map. Remove its link or its “map”.",
  needsPage: "This link is of a deck, which needs the whole page. Share offers an iframe for it.",
  noStep: (step: string, names: string) => `This map has no step “${step}”. The chapter's steps are: ${names}.`,
  noCluster: (cluster: number, last: number) => `There is no cluster ${cluster}. They are numbered from 0 to ${last}.`,
  badAttribute: (name: string, value: string, expected: string) => `The figure has ${name}="${value}". ${expected}`,
  oneOf: (names: string) => `It must be one of: ${names}.`,
  someOf: (names: string) => `It may list any of: ${names}.`,
  whole: (least: number) => `It must be a whole number from ${least} to 4294967295.`,
  positive: "It must be a number above 0.",
  step: (chapters: string) =>
    `It must be a chapter, a step such as nets:2, an experiment or a question. The chapters are: ${chapters}.`,
  range: (chapters: string) =>
    `It must be a first and a last step, in order, such as "nets:2 portals". The chapters are: ${chapters}.`,
};
