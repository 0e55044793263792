import type { Solution } from "../../../../pkg/portal_routes.js";
import { listed, n, ofCustomers, percent, routes } from "../../../text/ru/words.ts";
import { tell } from "../../../text/tell.ts";
import type { en } from "./en.ts";

const UNMET: Record<Solution["guarantee"]["unmet"][number], string> = {
  boundedTable: "таблица ограничена",
  epsilon: "ε не меньше 1/8",
  scale: "s меньше 6",
  triangleInequality: "неравенство треугольника может нарушаться",
  unsplitDemands: "неоднородный спрос нельзя разделять",
  asymmetry: "путь обратно может отличаться от пути туда",
  snapping: "сдвиг к узлам сети добавляет к округлённым расстояниям больше, чем допускает ε",
};

export const ru: typeof en = {
  name: "Результат",
  formula: "\\text{нижняя оценка} ≤ \\operatorname{OPT} ≤ \\text{стоимость}",
  code: [],
  question: "Нарисуйте свои маршруты",

  result: (f) =>
    tell(
      `${routes(f.routes)} для ${ofCustomers(f.customers)}`,
      "Машины выезжают со склада (квадрат) и возвращаются, когда груз кончается. Это самое короткое решение, какое удалось найти.",
      f.shared > 0 && `Спрос ${ofCustomers(f.shared)} разделён между маршрутами.`,
      !f.fixed && "Потяните точку, и маршруты последуют за ней; щелчок добавит новую.",
    ),

  pickRoute: "Щёлкните по маршруту здесь или лупой на карте, чтобы увидеть его остановки.",
  asDriven: "Стоимости стадий усреднены по двум направлениям, а итог и эти длины вычислены по ходу движения.",
  itinerary: {
    title: (route) => `Остановки маршрута ${route}`,
    close: "Закрыть маршрут",
    headings: ["Остановка", "Получает", "В машине", "Перегон"],
    more: (more) => `Остальные (${n(more)}) — в файлах экспорта.`,
  },
  moreRoutes: (more) => `И ещё ${routes(more)} — в файлах экспорта.`,
  removeComparison: "Убрать сравнение",
  comparison: (theirs, ours) =>
    `Маршруты этого решения (серые) стоят ${n(theirs)}. ${
      Math.abs(ours - theirs) <= 1e-9 * theirs
        ? "Наши стоят столько же."
        : `Наши на ${percent(Math.abs(ours / theirs - 1))} ${ours > theirs ? "дороже" : "дешевле"}.`
    }`,
  guaranteeHolds: "Гарантия статьи действует",
  provedOptimal: "Эти маршруты оптимальны",
  proved: (share) => `Дороже оптимума не более чем на ${percent(share)}`,
  nothingProved: "Нижняя оценка ещё не доказана",
  byBound: (bound) => `Это следует из нижней оценки ${n(bound)}, которой в статье нет.`,
  guaranteeWhy: "Параметры взяты из статьи, а таблица не ограничена, поэтому решение является (1 + O(ε))-приближённым.",
  unmet: (reasons) => `Гарантия самой статьи не действует: ${listed(reasons.map((reason) => UNMET[reason]))}.`,
  cut: (f) =>
    [
      f.rows > 0 && `Строк отсечено по ширине: ${n(f.rows)}.`,
      f.segments > 0 && `Сегментов замкнуто из-за ограничения r: ${n(f.segments)}.`,
      f.edges > 0 && `Рёбер вне списка кандидатов: ${n(f.edges)}.`,
    ]
      .filter(Boolean)
      .join(" "),
  nothingCut: "Ни одна строка не отсечена: полные таблицы ограничены только M и T.",
  parameter: "Параметр",
  inUse: "Сейчас",
  inPaper: "В статье",
  mostPortals: "Порталов m, не более",
  unlimited: "без предела",
  paperFacts: (dimension, levels) =>
    `Значения из статьи вычислены для L = ${n(levels)} и приближённой размерности удвоения d = ${n(dimension)}.`,

  more: "Ещё настройки",
  keepImproving: "Улучшать дальше",
  keepImprovingHint: "Долгая доводка; в статье её нет",
};
