// Errors and notes.

import type { ErrorDetail } from "../../../js/workers/protocol.js";
import type { Note } from "../../../pkg/files.js";
import type { DeckFault } from "../tell.ts";
import { customers, n } from "./words.ts";

export const notices = {
  link: {
    damaged: "This link is damaged or cut off, so its scene cannot be opened. Ask for the whole link again.",
    newer: "This link was made by a newer version of Portal Routes, and this one cannot open it.",
    tooLarge: "This link unpacks to more than a link may hold, so it was not opened.",
    elsewhere: "This scene was too large for a link, and stayed in the browser that made it. Ask for its scene file.",
  },
  badDeck: ({ problem, slide, field, detail }: DeckFault): string =>
    (slide ? `Slide ${slide}: ` : "The deck: ") +
    {
      field: `“${field}” is missing, or is not what the format asks for.`,
      choice: `“${field}” must be one of ${detail}.`,
      tooLong: `“${field}” is longer than the limit of ${detail}.`,
      noScene: "its link has no scene, and no slide before it has one.",
      foreignLink: "its link holds a deck, or a scene that stayed in one browser. Use a link to a single view.",
      damaged: "its link or scene is damaged or cut off.",
      newer: "its link or scene was made by a newer version of Portal Routes.",
      tooLarge: "its scene is too large.",
      encoding: "the file is not in UTF-8. Save it in that encoding.",
      syntax: `the file is not valid JSON (${detail}).`,
    }[problem],
  notFetched: "A part of the page could not be fetched. Check the network, and then reload: nothing will be lost.",
  reload: "Reload",
  mapReplaced: "Your map was replaced.",
  deckReplaced: "Your deck was replaced.",
  deckClosed: "Your deck was closed.",
  undoMap: "Bring my map back",
  undoDeck: "Bring my deck back",
  copyDropped: "You changed the points on a copy of the map. Your own map is as you left it.",
  keepCopy: "Make that copy my map",
  notStored:
    "This browser refused to store what is too large for a link, so a reload would lose it. Save it as a file from Share.",
  pasted: "pasted text",
  allowSplit: "Allow split delivery",
  leaveExact: "Leave the exact mode",
  leaveComplete: "Leave complete tables",
  useFit: (density: number, segments: number) => `Use M = ${n(density)} and T = ${n(segments)}`,
  tooManyCustomers: (limit: number) => `A scene holds at most ${customers(limit)}.`,
  tooManyWalls: (limit: number) => `A scene holds at most ${n(limit)} walls.`,
  matrixIsFixed:
    "These distances come from a table, so points cannot be added, moved or removed. Choose another metric to draw.",
  workerLost: (cause: string) => `The solver stopped unexpectedly (${cause}). Your drawing is safe.`,
  loss: {
    notLoaded: "its worker did not load: the network is down, or the site’s security policy forbids WebAssembly",
    closed: "its worker was closed",
    interrupted: "it was interrupted",
    crashed: "it crashed",
  },
  unexpected: (cause: string) => `Something went wrong: ${cause}`,
  /** The solver words its errors and notes in English. Another language words them from `detail`, by its code. */
  refusal: (_detail: ErrorDetail, english: string) => sentence(english),
  fileNote: (_detail: Note, english: string) => sentence(english),
};

const sentence = (text: string): string =>
  text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/[^.?]$/, "$&.");
