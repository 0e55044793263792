import { n, ofPoints, times } from "../../../text/ru/words.ts";
import { tell } from "../../../text/tell.ts";
import type { en } from "./en.ts";

const skipped = ({ level, previous }: { level: number; previous: number }, what: string): string | false =>
  previous >= 0 &&
  level > previous + 1 &&
  `${level === previous + 2 ? `На уровне ${level - 1}` : `На уровнях с ${previous + 1} по ${level - 1}`} ${what}.`;

export const ru: typeof en = {
  name: "Сети",
  formula: "N(l) = s^{L−l}\\text{-сеть}, \\quad N(l) ⊆ N(l+1)",
  code: [
    "для каждого уровня l = 0 … L+1",
    "  начать с сети уровнем выше",
    "  пока есть непокрытая точка",
    "    добавить самую далёкую",
  ],
  question: "Угадайте следующий узел",

  net: (f) =>
    tell(
      `Сеть уровня ${f.level}`,
      skipped(f, "новых узлов не было"),
      f.kept === 0
        ? `Самой грубой сети хватает ${ofPoints(f.size)}: шар радиуса ${n(f.radius)} покрывает всё.`
        : `Радиус шаров теперь ${n(f.radius)}. Добавляем самую далёкую непокрытую точку, пока не покроем все. Сеть растёт с ${n(f.kept)} до ${ofPoints(f.size)}.`,
      f.all ? "Теперь в сети все точки." : `С каждым уровнем радиус уменьшается в ${times(f.scale)}.`,
    ),
};
