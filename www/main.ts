import "./styles/index.css";
import { followAddress, openAddress } from "./state/address.ts";
import { playFromStart } from "./state/files.ts";
import { restorePreferences } from "./state/preferences.ts";
import { startSolving } from "./state/solving.ts";
import { showPage } from "./ui/page.ts";
import { followWhy, toggleExperiments, toggleLecture } from "./why/entry.ts";

async function main(): Promise<void> {
  const [linked] = await Promise.all([openAddress(), restorePreferences()]);
  startSolving();
  showPage({ toggleExperiments, toggleLecture });
  if (!linked) playFromStart();
  followWhy();
  followAddress();
}

main();
