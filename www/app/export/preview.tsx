// The figure as it will be saved, with its size and whatever it could not hold.

import { useEffect, useState } from "preact/hooks";
import { POINTS_PER_MM } from "../../render/print/drawing.ts";
import { wordFailure } from "../../text/failure.ts";
import type { ExportPreview, ExportRequest } from "./figure-files.ts";
import { previewOf } from "./figure-files.ts";
import { words } from "./words.ts";

export function FigurePreview({ request }: { request: ExportRequest }) {
  const [preview, setPreview] = useState<ExportPreview | null>(null);
  const [failure, setFailure] = useState("");
  const { onCanvas, palette } = request.app.viewer;
  useEffect(() => {
    let isWanted = true;
    const show = (made: ExportPreview | null, reason = "") => {
      if (!isWanted) return;
      setPreview(made);
      setFailure(reason);
    };
    previewOf(request).then(show, (error) => show(null, wordFailure(error)));
    return () => {
      isWanted = false;
    };
  }, [request.choices, request.cut, onCanvas, palette]);

  const page = preview?.page;
  const millimetres = (points: number) => Math.round(points / POINTS_PER_MM);
  const remarks = page
    ? [
        words.measures(millimetres(page.width), millimetres(page.height)),
        page.leftOut.length > 0 && words.leftOut(page.leftOut.length),
        preview.missing.length > 0 && words.missing(preview.missing.slice(0, 8).join(" ")),
      ]
    : [failure || words.aboutScreen(request.choices.width)];
  return (
    <figure class="proof">
      <div>{preview && <img src={preview.address} alt={words.preview} />}</div>
      <figcaption class="aside" aria-live="polite">
        {remarks.filter(Boolean).join(" ")}
      </figcaption>
    </figure>
  );
}
