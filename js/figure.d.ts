// Importing `portal-routes/figure` defines the element <portal-figure>. docs/live-figures.md describes its attributes.

/** It comes when a reader's change has come to rest. `link` is the figure's `currentLink`. */
export type PortalFigureChange = CustomEvent<{ link: string | null }>;

export interface PortalFigure extends HTMLElement {
  /** The fragment of a link to what the figure shows. It is null until the figure has come into view. */
  readonly currentLink: string | null;
  /** Draws new random clusterings, in every figure of this one's map. */
  throwAgain(): void;
  /** Puts every figure of this one's map back as its author made it. */
  reset(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "portal-figure": PortalFigure;
  }
}
