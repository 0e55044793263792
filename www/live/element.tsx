// The element <portal-figure>. js/figure.d.ts has the types of what it offers to its page.

import { computed, effect, signal } from "@preact/signals";
import { render } from "preact";
import type { PortalFigure } from "../../js/figure.d.ts";
import { pack, writeFragment } from "../document/link.ts";
import type { SceneAndView } from "../document/snapshot.ts";
import { isAlike } from "../scene/scene.ts";
import type { Workers } from "../solver/workers.ts";
import { wordFailure } from "../text/failure.ts";
import { matching, when } from "../ui/signals.ts";
import type { AttributeChoices } from "./attributes.ts";
import { ATTRIBUTES, Refusal, readChoices } from "./attributes.ts";
import { Failure, Layout, Placeholder } from "./layout.tsx";
import { LiveFigure } from "./live-figure.ts";
import { openLink, withChoices } from "./opening.ts";
import { SharedMap } from "./shared-map.ts";
import { styleSheet } from "./styles.ts";
import { words } from "./words.ts";

const TAG = "portal-figure";

/** Defines the element. All the figures of the page share the given workers. */
export function definePortalFigure(workers: Workers): void {
  if (customElements.get(TAG)) return;
  const prefersDark = matching("(prefers-color-scheme: dark)");
  const hasReducedMotion = matching("(prefers-reduced-motion: reduce)");
  const sheet = styleSheet();
  /** The shared maps, keyed by the map's name and the link that gives its points. */
  const maps = new Map<string, SharedMap>();
  const connected = new Set<FigureElement>();

  class FigureElement extends HTMLElement implements PortalFigure {
    static observedAttributes = ATTRIBUTES;

    readonly #root = this.attachShadow({ mode: "open" });
    readonly #isInView = signal(false);
    readonly #watcher = new IntersectionObserver((seen) => {
      this.#isInView.value = seen.at(-1)?.isIntersecting ?? false;
    });
    readonly #opened = signal<{ start: SceneAndView; choices: AttributeChoices; map: SharedMap } | null>(null);
    readonly #failure = signal<unknown>(null);
    readonly #figure = signal<LiveFigure | null>(null);
    /** The attributes and the map's link with which the figure was last opened. */
    #source = "";
    #stops: (() => void)[] = [];

    get currentLink(): string | null {
      const { viewer } = this.#figure.value ?? {};
      const scene = viewer && pack(viewer.scene);
      return scene ? `#${writeFragment(viewer.sharedView, { scene })}` : null;
    }

    throwAgain(): void {
      this.#opened.value?.map.throwAgain();
    }

    reset(): void {
      this.#opened.value?.map.reset();
    }

    connectedCallback(): void {
      this.#root.adoptedStyleSheets = [sheet];
      connected.add(this);
      this.#watcher.observe(this);
      const state = computed(() => this.#state());
      this.#stops = [
        when(
          () => [this.#opened.value, this.#isInView.value],
          ([opened, isInView]) => {
            if (!opened || !isInView || this.#figure.value) return;
            const around = { workers, isInView: this.#isInView, prefersDark, hasReducedMotion };
            this.#figure.value = new LiveFigure(opened.start, opened.choices, opened.map, around);
          },
        ),
        effect(() => this.setAttribute("data-state", state.value)),
        this.#tellChanges(),
      ];
      render(<this.Content />, this.#root);
      this.attributeChangedCallback();
    }

    disconnectedCallback(): void {
      connected.delete(this);
      this.#watcher.disconnect();
      this.#isInView.value = false;
      for (const stop of this.#stops) stop();
      render(null, this.#root);
      this.#close();
      this.#source = "";
    }

    /** Every figure checks its source again, because others on the same map may take their points from this one. */
    attributeChangedCallback(): void {
      queueMicrotask(() => {
        for (const element of connected) element.#open();
      });
    }

    readonly Content = () => {
      const [figure, failure] = [this.#figure.value, this.#failure.value];
      if (figure) return <Layout figure={figure} />;
      const cause = failure instanceof Refusal ? failure.words() : failure && wordFailure(failure);
      return <Placeholder>{typeof cause === "string" && <Failure lines={[cause]} />}</Placeholder>;
    };

    #state(): string {
      const figure = this.#figure.value;
      if (this.#failure.value || figure?.errors.length) return "error";
      return figure?.viewer.status ?? (this.#isInView.value ? "solving" : "waiting");
    }

    /** Sends one `change` event when a change has settled. The first picture sends none. */
    #tellChanges(): () => void {
      let told: { figure: LiveFigure; link: string | null } | undefined;
      return effect(() => {
        const figure = this.#figure.value;
        if (!figure || figure.viewer.status === "solving" || figure.viewer.playback.isMoving) return;
        const link = this.currentLink;
        const isChange = told?.figure === figure && told.link !== link;
        told = { figure, link };
        if (isChange)
          queueMicrotask(() => this.dispatchEvent(new CustomEvent("change", { bubbles: true, detail: { link } })));
      });
    }

    #close(): void {
      this.#figure.peek()?.dispose();
      this.#opened.value = null;
      this.#figure.value = null;
      this.#failure.value = null;
    }

    /** The first figure of the map that has a link gives the points. */
    #mapsLink(): string | null {
      const name = this.getAttribute("map");
      const others = name ? [...(this.getRootNode() as ParentNode).querySelectorAll(`${TAG}[link]`)] : [];
      return (others.find((other) => other.getAttribute("map") === name) ?? this).getAttribute("link");
    }

    async #open(): Promise<void> {
      const mapsLink = this.#mapsLink();
      const source = JSON.stringify([mapsLink, ...ATTRIBUTES.map((name) => this.getAttribute(name))]);
      if (source === this.#source) return;
      this.#source = source;
      this.#close();
      try {
        const choices = readChoices((name) => this.getAttribute(name));
        if (!mapsLink) throw new Refusal(() => (choices.map ? words.noMap(choices.map) : words.noLink));
        const [own, first] = await Promise.all([openLink(choices.link ?? mapsLink), openLink(mapsLink)]);
        if (source !== this.#source) return;
        if (!isAlike(own.scene.problem, first.scene.problem)) throw new Refusal(() => words.otherPoints);
        const key = JSON.stringify([choices.map, mapsLink]);
        const map = maps.get(key) ?? new SharedMap();
        if (choices.map) maps.set(key, map);
        this.#opened.value = { start: withChoices(own, choices), choices, map };
      } catch (error) {
        if (source === this.#source) this.#failure.value = error;
      }
    }
  }

  customElements.define(TAG, FigureElement);
}
