import "./styles/index.css";
import { followAddress } from "./state/address.ts";
import { openAddress } from "./state/opening.ts";
import { restorePreferences } from "./state/preferences.ts";
import { startSolving } from "./state/solving.ts";
import { state, watch } from "./state/store.ts";
import { showPage } from "./ui/page.ts";
import { onDemand, views } from "./ui/views.ts";

/** Each is started once, and then follows the state by itself. */
const started = async <Module extends { start(): unknown }>(loading: Promise<Module>): Promise<Module> => {
  const module = await loading;
  await module.start();
  return module;
};
const experiments = () => started(import("./why/view.ts"));
const questions = () => started(import("./questions/view.ts"));
const player = () => started(import("./deck/player.ts"));
const reader = () => import("./files/open.ts");

const startWhen = (isNeeded: () => boolean, start: () => Promise<unknown>) =>
  watch(
    () => [isNeeded()],
    () => isNeeded() && onDemand(start, () => {})(),
  );

async function main(): Promise<void> {
  await Promise.all([openAddress(), restorePreferences()]);
  startSolving();
  views.toggleExperiments = onDemand(experiments, (view) => view.toggleExperiments());
  views.toggleLecture = onDemand(player, (view) => view.toggleLecture());
  views.addView = onDemand(player, (view) => view.addView());
  views.openFiles = (files) => onDemand(reader, (view) => view.openFiles(files))();
  showPage();
  startWhen(() => state.why !== null, experiments);
  startWhen(() => state.ask !== null, questions);
  startWhen(() => state.deck !== null, player);
  followAddress();
}

main();
