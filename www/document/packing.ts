// Packs JSON for a link: compressed with zlib, and written in base64url.

import { zlibSync } from "fflate";
import { Unreadable } from "./unreadable.ts";

/** Every current browser opens an address this long. */
const MAX_PACKED = 32_000;
/** A few kilobytes can unpack to gigabytes, so unpacking stops here. */
export const MAX_UNPACKED = 2_000_000;

/**
 * Null if the value is too large for a link. The browser's own compression is not used because it is asynchronous, and
 * so could not put an edit into the address before the user leaves.
 */
export function packJson(value: object): string | null {
  // Markdown and chat programs cut a final "-" or "_" off a link. A space after the JSON gives another checksum.
  for (let json = JSON.stringify(value); ; json += " ") {
    const text = new TextEncoder().encode(json);
    if (text.length > MAX_UNPACKED) return null;
    const bytes = zlibSync(text, { level: text.length > 5 * MAX_PACKED ? 4 : 9 });
    if (bytes.length > (MAX_PACKED * 3) / 4) return null;
    const packed = btoa(String.fromCharCode(...bytes))
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replaceAll("=", "");
    if (!/[-_]$/.test(packed)) return packed;
  }
}

/** An older link may have lost a final "-" or "_" in a chat program. Each ending is tried against the checksum. */
export async function unpackJson(packed: string): Promise<unknown> {
  if (packed.length > MAX_UNPACKED) throw new Unreadable("tooLarge");
  for (const ending of packed.length % 4 === 3 ? ["", "-", "_"] : [""]) {
    try {
      return JSON.parse(await inflated(packed + ending));
    } catch (error) {
      if (error instanceof Unreadable) throw error;
    }
  }
  throw new Unreadable("damaged");
}

async function inflated(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (sign) => sign.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_UNPACKED) {
      await reader.cancel();
      throw new Unreadable("tooLarge");
    }
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}
