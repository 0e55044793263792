import type { Figure } from "../figure.ts";
import "./experiments.css";

export const folders: Record<string, Figure> = import.meta.glob("./*/figure.{ts,tsx}", {
  eager: true,
  import: "figure",
});
