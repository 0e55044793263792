import type { MetricSpec } from "../../../pkg/portal_routes.js";

const example = (name: string, point: string) => ({ name, point });

export const examples = {
  opening: example("First look", "Every stage has something to show."),
  byHand: example("By hand", "Four customers: every complete table fits on the screen, and can be checked."),
  longTour: example("Long tour", "Complete tables finish with few portals. With the paper’s M they are refused."),
  uniform: example("Uniform", "Routes fan out from the depot like petals."),
  towns: example("Towns", "Clusters find the towns by themselves."),
  ring: example("Ring", "On a curve, the balls cut arcs."),
  grid: example("Grid", "Amid ties, only the dice decide where borders fall."),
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

const metric = (name: string, about: string) => ({ name, about });

export const metrics: Record<MetricSpec["kind"], { name: string; about: string }> = {
  euclidean: metric("Euclidean", "Distance is the straight line."),
  manhattan: metric("Manhattan", "Distance is the way across plus the way up."),
  chebyshev: metric("Chebyshev", "Distance is the longer of the way across and the way up."),
  snowflake: metric("Snowflake", "Distance is the straight line to the power α."),
  walls: metric("Walls", "Distance is the shortest way around the walls."),
  streets: metric("Streets and bridges", "Distance is the shortest way along the streets."),
  sierpinski: metric("Sierpiński graph", "Distance is the shortest way along the fractal."),
  greatCircle: metric("Globe", "Distance is in kilometres along a great circle."),
  att: metric("TSPLIB ATT", "Distance follows TSPLIB’s pseudo-Euclidean rule."),
  geo: metric("TSPLIB GEO", "Distance follows TSPLIB’s rule for the globe."),
  matrix: metric("Matrix", "Distances come from a table, so the picture only suggests them."),
  asymmetric: metric(
    "Asymmetric matrix",
    "Distances come from a table, and the scheme takes the mean of the two ways.",
  ),
};
