const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  logo: "M10 3l7 7-7 7-7-7z",
  draw: `${circle(8, 12, 3.5)}M15 2.5v5M12.5 5h5`,
  spray: [
    circle(5, 6, 0.7),
    circle(11, 4, 0.7),
    circle(16, 8, 0.7),
    circle(10, 10, 0.7),
    circle(4.5, 13, 0.7),
    circle(14, 14, 0.7),
    circle(9, 16, 0.7),
  ].join(""),
  erase: "M8 16l-4.5-4.5 8-8 5.5 5.5-7 7zM7 8l5.5 5.5M8 16h9",
  wall: "M3 5h14v10H3zM3 10h14M10 5v5M6.5 10v5M13.5 10v5",
  inspect: `${circle(9, 9, 5.5)}M13 13l4 4`,
  undo: "M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16.5 7.5H8a4.25 4.25 0 0 0 0 8.5h4",
  trash: "M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5l1 11.5h8l1-11.5",
  plus: "M10 4.5v11M4.5 10h11",
  minus: "M4.5 10h11",
  fit: `M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4${circle(10, 10, 1.5)}`,
  play: "M6.5 4l10 6-10 6z",
  pause: "M6 4.5h2v11H6zM12 4.5h2v11h-2z",
  back: "M12.5 4.5L7 10l5.5 5.5",
  forward: "M7.5 4.5L13 10l-5.5 5.5",
  end: "M4.5 5l7 5-7 5zM15 5v10",
  up: "M5 12.5l5-5 5 5",
  examples: "M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h5v5h-5z",
  open: "M2.5 15.5v-11H8l2 2h7.5v9z",
  share: "M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  export: "M10 3v10M6 9l4 4 4-4M3.5 16.5h13",
  present: "M2.5 4h15v10h-15zM10 14v3M7 17h6",
  theme: "M16.5 12A7 7 0 1 1 8 3.5a6 6 0 0 0 8.5 8.5z",
  help: "M7 7.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.1-1.5 2.2M10 15.7v.1",
  close: "M5 5l10 10M15 5L5 15",
  dice: `M3.5 3.5h13v13h-13z${circle(7, 7, 0.4)}${circle(10, 10, 0.4)}${circle(13, 13, 0.4)}`,
  outside: "M8 4.5H4v11.5h11.5v-4M11 3.5h5.5V9M16.5 3.5L9 11",
  lecture: "M2 7.5L10 4l8 3.5-8 3.5zM5.5 9.5v4c2.5 2.2 6.5 2.2 9 0v-4M18 7.5V13",
  addView: "M2.5 4h15v12h-15zM10 7v6M7 10h6",
  pointer: `${circle(13, 7, 2.5)}M3 17c3-1 5-3 7-6.5`,
  pen: "M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3",
  copy: "M7 7h10v10H7zM13 4V3H3v10h1",
  keep: "M5 3h10v14l-5-4-5 4z",
  map: "M2.5 5.5l5-2 5 2 5-2v11l-5 2-5-2-5 2zM7.5 3.5v11M12.5 5.5v11",
  why: "M7.5 14c0-2.5-2.5-3-2.5-6.2a5 5 0 0 1 10 0c0 3.2-2.5 3.7-2.5 6.2zM8 17h4",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
