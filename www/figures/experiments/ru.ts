import { listed, n } from "../../text/ru/words.ts";
import type { en } from "./en.ts";
import { formatsIn } from "./formats.ts";

export const ru: typeof en = {
  measuring: "Измеряем…",
  noRoutes: "Этому эксперименту нужны маршруты. Добавьте потребителя или дождитесь решателя.",
  noScene: "Решатель не принимает эту карту, поэтому измерения невозможны.",
  finePrint: "Тонкости",
  measured: "измерено",
  bound: "верхняя оценка",
  verdicts: { holds: "Выполнено", fails: "Нарушено", silent: "Вне условий" },
  unmet: (assumptions) => `Здесь статья ничего не утверждает. Её условия: ${listed(assumptions)}.`,
  assumptions: {
    epsilon: "$ε < 1/8$",
    scale: "$s ≥ 6$",
    triangleInequality: "неравенство треугольника",
    density: "заданное в ней $M$",
    lightness: "заданное в ней $r$",
  },
  meetConditions: "Выполнить условия",
  anotherClustering: "Другой жребий",
  anotherCluster: "Другой кластер",
  picture: "Рисунок",
  magnified: (factor) => `Увеличение ${n(factor)}×`,
  ...formatsIn("ru"),

  terms: { cut: "разрез", before: "до", after: "после", rows: "строк", bits: "бит" },
};
