import type { Camera } from "./camera.ts";
import { FONT, outline, placeLabel } from "./outline.ts";
import type { Shape } from "./shapes.ts";

/** Fills the canvas with the shapes, at `density` device pixels to one of the camera's. Null paper is transparent. */
export function paint(
  canvas: HTMLCanvasElement,
  shapes: Shape[],
  camera: Camera,
  paper: string | null,
  density = 1,
): void {
  const [width, height] = [Math.round(camera.width * density), Math.round(camera.height * density)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) return;
  context.setTransform(density, 0, 0, density, 0, 0);
  Object.assign(context, {
    globalAlpha: 1,
    fillStyle: paper ?? "transparent",
    lineCap: "round",
    lineJoin: "round",
  });
  context[paper ? "fillRect" : "clearRect"](0, 0, camera.width + 1, camera.height + 1);

  for (const shape of shapes) {
    context.globalAlpha = shape.alpha ?? 1;
    if (shape.fill) context.fillStyle = shape.fill;
    if (shape.stroke) {
      context.strokeStyle = shape.stroke;
      context.lineWidth = (shape.width ?? 1) * camera.weight;
      context.setLineDash(shape.dash?.map((length) => length * camera.weight) ?? []);
    }
    if (shape.kind === "label") {
      const { x, y, size, fontWeight } = placeLabel(shape, camera);
      context.font = `${fontWeight} ${size}px ${FONT}`;
      context.textAlign = shape.isLeft ? "left" : "center";
      if (shape.stroke) context.strokeText(shape.text, x, y);
      context.fillText(shape.text, x, y);
    } else {
      context.beginPath();
      outline(shape, camera, context);
      if (shape.fill) context.fill(shape.kind === "area" ? "evenodd" : "nonzero");
      if (shape.stroke) context.stroke();
    }
  }
}
