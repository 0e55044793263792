import { n, points } from "../../../text/ru/words.ts";
import type { en } from "./en.ts";

export const ru: typeof en = {
  title: "Угадайте следующий узел",
  name: "Следующий узел",
  none: "Нужна карта хотя бы с пятью разными точками.",
  prompt: (size) => `В сети пока ${points(size)}. Следующей войдёт точка, самая далёкая от них всех. Какая?`,
  chosen: "в сети",
  verdict: (f, isRight) =>
    isRight
      ? `Верно: от неё до сети ${n(f.own)}, и дальше точек нет.`
      : `От вашей точки до сети ${n(f.own)}, а от точки ${f.point} — ${n(f.best)}.`,
};
