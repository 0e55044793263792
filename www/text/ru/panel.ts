import type { Solution } from "../../../pkg/portal_routes.js";
import type { Text } from "../en/index.ts";
import { listed, n, noun, percent, points, portals, routes } from "./words.ts";

const UNMET: Record<Solution["guarantee"]["unmet"][number], string> = {
  boundedTable: "таблица ограничена",
  epsilon: "ε не меньше 1/8",
  scale: "s меньше 6",
  triangleInequality: "неравенство треугольника может нарушаться",
  unsplitDemands: "неоднородный спрос нельзя разделять",
  snapping: "сдвиг к точкам сети добавляет к округлённым расстояниям больше, чем допускает ε",
};

const children = noun("потомок", "потомка", "потомков");

export const panel: Text["panel"] = {
  name: "Об этом шаге",
  details: "Подробности",
  notThePapers: "Вне статьи",
  pseudocode: "Псевдокод",

  cost: "Стоимость",
  clusteringCost: "Стоимость для этой кластеризации",
  kilometres: (length) => `${n(length)} км`,
  finalCost: "Итог",
  costs: { throughPortals: "с порталами", lifted: "восстановлено", rerun: "повтор ДП", polished: "доводка" },
  aboutCosts: "Стоимость после каждой стадии для лучшей из опробованных кластеризаций",
  improving: "ещё улучшается…",
  optimal: "оптимум",
  gap: (share) => `до оптимума не более ${percent(share)}`,

  hierarchy: "Иерархия по уровням",
  treeKeys: "Дерево кластеров. По нему можно ходить стрелками.",
  pickCluster: "Щёлкните по кластеру здесь или на карте.",
  cluster: (f) =>
    [
      `Уровень ${f.level}`,
      points(f.points),
      children(f.children),
      ...(f.portals === undefined ? [] : [portals(f.portals)]),
    ].join(" · "),

  table: (level) => `Таблица этого кластера уровня ${level}`,
  deselect: "Закрыть таблицу",
  rows: (kept, cut, dominated) =>
    `Строк оставлено: ${n(kept)}, отсечено: ${n(cut)}${dominated > 0 ? `, заведомо бесполезных: ${n(dominated)}` : ""}. ★ входит в решение; точка 0 — склад.`,
  row: "№",
  configuration: "Вход, выход, спрос, склад",
  yes: "да",
  no: "нет",
  noSegments: "пустая конфигурация",
  winning: "входит в решение",
  moreRows: "Ещё строки",
  madeFrom: (row) => `Строка ${n(row)} склеена из таких строк потомков:`,
  childRow: (row) => `строка ${n(row)}`,

  tried: (shown, all) => `Опробованные кластеризации${shown < all ? `: ${n(shown)} из ${n(all)}` : ""}`,
  trial: (number, cost, best) => `Кластеризация ${number}, стоимость ${n(cost)}${best ? ", лучшая" : ""}`,

  route: "Маршрут",
  loadHeading: "Загрузка",
  load: (load, capacity) => `${n(load)} из ${n(capacity)}`,
  length: "Длина",
  moreRoutes: (more) => `И ещё ${routes(more)} — в файлах экспорта.`,
  removeComparison: "Убрать сравнение",
  comparison: (theirs, ours) =>
    `Его маршруты, серые, стоят ${n(theirs)}. ${
      Math.abs(ours - theirs) <= 1e-9 * theirs
        ? "Наши стоят столько же."
        : `Наши на ${percent(Math.abs(ours / theirs - 1))} ${ours > theirs ? "дороже" : "дешевле"}.`
    }`,

  guaranteeHolds: "Гарантия статьи действует",
  guaranteeOff: "Гарантия статьи не действует",
  guaranteeWhy: "Параметры взяты из статьи, а таблица не ограничена, поэтому решение является (1 + O(ε))-приближённым.",
  unmet: (reasons) => `Здесь ${listed(reasons.map((reason) => UNMET[reason]))}.`,
  cut: (f) =>
    `Строк отсечено по ширине: ${n(f.rows)}. Сегментов замкнуто ради лёгкости: ${n(f.segments)}. Рёбер вне списка кандидатов: ${n(f.edges)}.`,
  nothingCut: "Ни одна строка не отсечена: полные таблицы ограничены только M и T.",
  parameter: "Параметр",
  inUse: "Сейчас",
  inPaper: "В статье",
  mostPortals: "Порталов m, не более",
  unlimited: "без предела",
  paperFacts: (dimension, levels) =>
    `Значения статьи даны для L = ${n(levels)} и оценки размерности удвоения d = ${n(dimension)}.`,
};
