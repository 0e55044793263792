import { translated } from "../text/index.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

export const words = translated({ en, ru });
