// What a printed figure may be. The flags are checked before the drawing code is loaded, and Export offers the same.

/** The width and the height are in millimetres, and the type is in points. 85 mm is a column of a journal. */
export const PRINT_SIZES = {
  width: { least: 30, usual: 85, most: 1000 },
  height: { least: 20, most: 1000 },
  type: { least: 4, usual: 8, most: 48 },
};

export const PRINT_BACKGROUNDS = /** @type {const} */ (["white", "transparent", "dark"]);
