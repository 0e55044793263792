import { h } from "preact";
import type { Camera } from "../render/camera.ts";
import type { Shape } from "../render/shapes.ts";
import { svgElements } from "../render/svg.ts";

/** A few shapes as inline SVG, which stays sharp and survives into a handout. */
export const Thumbnail = ({ shapes, camera }: { shapes: Shape[]; camera: Camera }) => (
  <svg
    class="thumbnail"
    viewBox={`0 0 ${camera.width} ${camera.height}`}
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    {shapes.flatMap((shape) => svgElements(shape, camera)).map(({ tag, attributes, text }) => h(tag, attributes, text))}
  </svg>
);
