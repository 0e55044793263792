const keys: [string[], string][] = [
  [["Space"], "Play or pause"],
  [["←", "→"], "Step back or forward"],
  [["Page Up", "Page Down"], "The same, from a remote"],
  [["Home", "End"], "Go to the start or the result"],
  [["F"], "Present in full screen"],
  [["A"], "Add this view to your deck"],
  [["N"], "Add a customer"],
  [["[", "]"], "Select the previous or next point"],
  [["←", "↑", "↓", "→"], "Move the selected point; further with Shift"],
  [["Enter"], "Edit its demand"],
  [["Delete"], "Delete it"],
  [["Esc"], "Select nothing"],
  [["Ctrl Z", "Ctrl Y"], "Undo or redo"],
  [["+", "−", "0"], "Zoom in, zoom out, fit"],
  [["Shift", "arrows"], "Pan"],
  [["Ctrl V"], "Open copied cells, a file or a link"],
  [["?"], "This list"],
];

const example = (name: string, point: string) => ({ name, point });

const examples = {
  opening: example("First look", "Every stage has something to show."),
  byHand: example("By hand", "Four customers: every complete table fits on the screen, and can be checked."),
  longTour: example("Long tour", "Complete tables finish with few portals. With the paper’s M they are refused."),
  uniform: example("Uniform", "Routes fan out from the depot like petals."),
  towns: example("Towns", "Clusters find the towns by themselves."),
  ring: example("Ring", "On a curve, the balls cut arcs."),
  grid: example("Grid", "Amid ties, only chance decides where borders fall."),
  highStreet: example("High street", "A fixed border down the middle would cut the tour at every pair of houses."),
  twoScales: example("Two scales", "A dense city needs levels that the countryside does not."),
  crowds: example("Crowds", "At ε = 1, Round merges close neighbours."),
  farDepot: example("Far depot", "The long way out makes full vehicles pay."),
  parcels: example("Parcels", "Unequal demands add packing to routing."),
  exact: example("By the book", "Nine customers, the paper’s own parameters, and its guarantee."),
  split: example("Split delivery", "Sharing a customer between routes saves vehicles."),
  manhattan: example("Manhattan", "Balls are diamonds; the scheme does not change."),
  chebyshev: example("Chebyshev", "Balls are squares; the scheme does not change."),
  snowflake: example("Snowflake", "Distances to a power below 1 make many short hops dear."),
  walls: example("Walls", "Balls and routes bend around obstacles."),
  streets: example("River town", "Close a bridge and the two banks drift apart."),
  sierpinski: example("Sierpiński", "A fractal road map has a dimension of its own."),
  greatCircle: example("Pacific", "Great circles, across the date line."),
  matrix: example("Timetable", "Only a table of times, which breaks the triangle inequality."),
};

export const en = {
  examples,
  keys: {
    title: "Keyboard shortcuts",
    list: keys,
    about:
      "The scheme is from Yu. Yu. Ogorodnikov and M. Yu. Khachay, 2021, DOI 10.31857/S0044466921070140. Everything is computed in this browser; nothing is sent anywhere.",
  },
  gallery: { size: "Customers", generate: "Generate at random", blank: "Start empty" },
};
