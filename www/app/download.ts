export function download(content: BlobPart, type: string, name: string, ending: string): void {
  const stem = name
    .replace(/[^\p{L}\p{N}_-]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: `${stem || "portal-routes"}${ending}` }).click();
  // Some browsers start to read the blob only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
