/** jsPDF imports these on demand, to photograph HTML and SVG. We never ask it to, so no build need hold them. */
export const UNUSED_BY_PDF = ["canvg", "dompurify", "html2canvas"];
