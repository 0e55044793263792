// Natural Earth's land at 1:110 million (public domain), as rings of longitude and latitude. Loaded on demand.

import { feature } from "topojson-client";
import source from "world-atlas/land-110m.json?raw";
import type { Shape } from "../../pkg/portal_routes.js";

const topology = JSON.parse(source);
const { features } = feature(topology, topology.objects.land) as unknown as {
  features: { geometry: { coordinates: Shape[] } }[];
};

export const rings: Shape = features.flatMap(({ geometry }) => geometry.coordinates.flat());
