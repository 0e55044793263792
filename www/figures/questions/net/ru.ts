import { n, nodes } from "../../../text/ru/words.ts";
import type { en } from "./en.ts";

export const ru: typeof en = {
  title: "Угадайте следующий узел",
  name: "Следующий узел",
  none: "Нужна карта хотя бы с пятью разными точками.",
  prompt: (size) => `В сети пока ${nodes(size)}. Следующим узлом станет точка, самая далёкая от сети. Какая именно?`,
  chosen: "в сети",
  verdict: (f, isRight) =>
    isRight
      ? `Верно: расстояние от неё до сети равно ${n(f.own)}, и более далёких точек нет.`
      : `Расстояние до сети от вашей точки равно ${n(f.own)}, а от точки ${f.point} — ${n(f.best)}.`,
};
