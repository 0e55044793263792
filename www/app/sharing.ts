// The link and the file that give someone else what is on view.

import type { Embed, Keys } from "../document/link.ts";
import { writeFragment } from "../document/link.ts";
import { writeSceneFile } from "../document/scene-file.ts";
import { packedDeck, packedScene } from "../document/storing.ts";
import { encoded } from "../document/view-format.ts";
import { FIGURES } from "../figures/index.ts";
import type { View } from "../scene/view.ts";
import { endOf, NO_PICKS, TELLING } from "../scene/view.ts";
import { leavingStep } from "../viewer/steps.ts";
import type { Viewer } from "../viewer/viewer.ts";
import type { App } from "./app.ts";
import { download } from "./download.ts";

/** Whether the Share dialog starts by offering the deck, and not the single view. */
export const sharesDeck = ({ player, document }: App): boolean =>
  player.isPlaying || (!player.builtIn && document.selectedSlide !== undefined);

/** Null if too large for a link. The user's deck opens as saved, and from its first slide unless it is playing. */
export function linkToShare(app: App, isDeck = sharesDeck(app), embed?: Embed): string | null {
  const { player, viewer } = app;
  const embedded: Keys = embed ? { embed: embed.join("-") } : {};
  const whole = (fragment: string) => `${location.href.split("#")[0]}#${fragment}`;
  if (isDeck && !player.builtIn) {
    const deck = packedDeck(player.fixedDeck);
    return (
      deck && whole(writeFragment(null, { ...embedded, slide: String(player.isPlaying ? player.index + 1 : 1), deck }))
    );
  }
  const scene = packedScene(viewer.scene);
  const { slide } = app.snapshot;
  const playing: Keys =
    isDeck && slide?.builtIn && slide.isPlaying ? { play: slide.builtIn, slide: encoded(slide.name) } : {};
  const view = embed && !playing.play ? viewWithin(viewer.sharedView, embed) : viewer.sharedView;
  return scene && whole(writeFragment(view, { ...embedded, ...playing, scene }));
}

/** If the view's chapter is outside the embedded range, the view moves to the range's last chapter. */
function viewWithin(view: View, [first, last]: Embed): View {
  const rank = (figure: string) => FIGURES.chapters.indexOf(figure);
  const own = rank(view.position.figure);
  const isWithin = own < 0 || (own >= rank(first) && own <= rank(last));
  return isWithin ? view : { ...view, ...leavingStep(view, last), ...NO_PICKS, position: endOf(last, TELLING) };
}

export const saveScene = ({ scene, sharedView }: Viewer): void =>
  download(writeSceneFile(scene, sharedView), "application/json", scene.problem.name, ".scene.json");
