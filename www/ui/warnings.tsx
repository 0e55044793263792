/** Lists the doubts about a file that could change the answer. */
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
