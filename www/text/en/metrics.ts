import type { MetricSpec } from "../../../pkg/portal_routes.js";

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
