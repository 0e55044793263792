import type { Figure } from "../figure.ts";
import "./questions.css";

export const folders: Record<string, Figure> = import.meta.glob("./*/figure.{ts,tsx}", {
  eager: true,
  import: "figure",
});
