import { state } from "../../../state/store.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

export const dialogWords = (): typeof en => ({ en, ru })[state.language];
