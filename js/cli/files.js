// Reading the file that an argument names, or the link that it is.

import { existsSync } from "node:fs";
import { open } from "node:fs/promises";
import { catalogue } from "../../pkg/catalogue.js";
import { BadInput } from "./messages.js";

const MOST_BYTES = catalogue.limits.fileBytes;
/** @type {Record<string, string>} */
const REASONS = { ENOENT: "no such file", EISDIR: "it is a folder", EACCES: "permission denied" };

/** @param {NodeJS.ErrnoException} error */
export const reasonOf = (error) => REASONS[error.code ?? ""] ?? error.message;

/**
 * @param {string} given
 * @returns {Promise<{ fragment: string } | { name: string, bytes: Uint8Array }>}
 */
export async function sourceOf(given) {
  const fragment = /(?:^|#)((?:\w+=[^&]*&)*v=\d+(?:&.*)?)$/s.exec(given.trim())?.[1];
  if (fragment) return { fragment };
  if (/^(#|[a-z]+:\/\/)/i.test(given) && !existsSync(given))
    throw new BadInput('the link holds no scene: it should go on with "#v="');
  const name = given === "-" ? "standard input" : given;
  const bytes = await readBytes(given).catch((error) => {
    throw new BadInput(`cannot read ${name}: ${reasonOf(error)}`);
  });
  return { name, bytes };
}

/** @param {string} path */
async function readBytes(path) {
  const tooLarge = new Error(`it is larger than the limit of ${MOST_BYTES / 1e6} MB`);
  const file = path === "-" ? undefined : await open(path);
  try {
    if (file && (await file.stat()).size > MOST_BYTES) throw tooLarge;
    // A pipe has no size, so the bytes are counted too.
    const chunks = [];
    let size = 0;
    for await (const chunk of file?.createReadStream({ highWaterMark: 1 << 20 }) ?? process.stdin) {
      size += chunk.length;
      if (size > MOST_BYTES) throw tooLarge;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    await file?.close();
  }
}
