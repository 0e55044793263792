import "./styles/index.css";
import { followAddress, openAddress } from "./state/address.ts";
import { restorePreferences } from "./state/preferences.ts";
import { startSolving } from "./state/solving.ts";
import { showPage } from "./ui/page.ts";
import { followWhy, toggleExperiments, toggleLecture } from "./why/entry.ts";

async function main(): Promise<void> {
  await Promise.all([openAddress(), restorePreferences()]);
  startSolving();
  showPage({ toggleExperiments, toggleLecture });
  followWhy();
  followAddress();
}

main();
