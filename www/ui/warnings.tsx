/** Doubts that could change an answer. */
export function Warnings({ lines }: { lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <ul class="warnings">
      {lines.map((line) => (
        <li>{line}</li>
      ))}
    </ul>
  );
}
