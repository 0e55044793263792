import { listed, n } from "../../text/ru/words.ts";
import type { en } from "./en.ts";
import { formatsIn } from "./formats.ts";

export const ru: typeof en = {
  measuring: "Измеряем…",
  noRoutes: "Этому эксперименту нужны маршруты. Добавьте потребителя или дождитесь решателя.",
  noScene: "Эту карту нельзя измерить, пока её не принимает решатель.",
  finePrint: "Тонкости",
  measured: "измерено",
  bound: "верхняя оценка",
  verdicts: { holds: "Выполнено", fails: "Нарушено", silent: "Вне условий" },
  unmet: (assumptions) => `Здесь статья ничего не утверждает. Её условия: ${listed(assumptions)}.`,
  assumptions: {
    epsilon: "$ε < 1/8$",
    scale: "$s ≥ 6$",
    triangleInequality: "неравенство треугольника",
    density: "её собственное $M$",
    lightness: "её собственное $r$",
  },
  meetConditions: "Выполнить условия",
  anotherClustering: "Другой жребий",
  anotherCluster: "Другой кластер",
  picture: "Рисунок",
  magnified: (factor) => `Увеличение ${n(factor)}×`,
  ...formatsIn("ru"),

  terms: { cut: "разрез", before: "до", after: "после", rows: "строк", bits: "бит" },
};
