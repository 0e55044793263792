import type { Experiment } from "../experiment.ts";
import type { ExperimentId } from "../place.ts";
import { bits } from "./bits.ts";
import { climb } from "./climb.ts";
import { cut } from "./cut.ts";
import { flat } from "./flat.ts";
import { packing } from "./packing.ts";
import { patching } from "./patching.ts";
import { price } from "./price.ts";
import { rounding } from "./rounding.ts";
import { structure } from "./structure.ts";
import { tree } from "./tree.ts";

/** A finding goes back only to the experiment that made it, so its type need not be known here. */
export const experiments: Record<ExperimentId, Experiment<unknown>> = {
  packing,
  tree,
  rounding,
  cut,
  climb,
  patching,
  structure,
  bits,
  flat,
  price,
};
