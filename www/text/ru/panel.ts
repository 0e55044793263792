import type { Solution, TableSize } from "../../../pkg/portal_routes.js";
import type { Text } from "../en/index.ts";
import { listed, n, noun, percent, points, portals, routes, rows } from "./words.ts";

const UNMET: Record<Solution["guarantee"]["unmet"][number], string> = {
  boundedTable: "таблица ограничена",
  epsilon: "ε не меньше 1/8",
  scale: "s меньше 6",
  triangleInequality: "неравенство треугольника может нарушаться",
  unsplitDemands: "неоднородный спрос нельзя разделять",
  asymmetry: "путь обратно может отличаться от пути туда",
  snapping: "сдвиг к точкам сети добавляет к округлённым расстояниям больше, чем допускает ε",
};

const children = noun("дочерний кластер", "дочерних кластера", "дочерних кластеров");
const newEdges = noun("новое ребро", "новых ребра", "новых рёбер");

const sized = ({ rows: size, filled }: TableSize): string => (filled ? rows(size) : `≤ ${rows(size)}`);

export const panel: Text["panel"] = {
  name: "Об этом шаге",
  details: "Подробности",
  notThePapers: "Вне статьи",
  notes: "Заметки",
  question: "Вопрос",
  questions: {
    routes: "Нарисуйте свои маршруты",
    net: "Угадайте следующий узел",
    ball: "Угадайте следующий шар",
    glue: "Склейте строку сами",
  },
  pseudocode: "Псевдокод",

  cost: "Стоимость",
  clusteringCost: "Стоимость для этой кластеризации",
  kilometres: (length) => `${n(length)} км`,
  finalCost: "Итог",
  costs: { throughPortals: "с порталами", lifted: "восстановлено", rerun: "повтор ДП", polished: "доводка" },
  ownCosts: { throughPortals: "эта кластеризация, с порталами", lifted: "восстановлено" },
  aboutCosts: "Стоимость после каждой стадии для лучшей из опробованных кластеризаций",
  improving: "ещё улучшается…",
  optimal: "оптимум",
  gap: (share) => `дороже оптимума не более чем на ${percent(share)}`,

  following: (number) => `Эти стадии показаны для кластеризации ${number}.`,
  backToFirst: "Вернуться к первой",
  follow: "Пройти с ней все стадии",
  tradeOff: {
    cost: "Цена порталов",
    through: (count) => `на объезды; ${portals(count)}`,
    saving: "В полной таблице",
    rows: sized,
    against: (size) => `а будь порталом каждая точка — ${sized(size)}`,
  },
  edge: {
    none: "Проведите своё ребро: потяните от точки внутри кластера к точке снаружи.",
    free: "Вашему ребру портал этого кластера не нужен: оно не пересекает границу или идёт на склад.",
    crosses: ({ straight, detour }) =>
      detour === 0
        ? `Длина вашего ребра ${n(straight)}, и объезд ему не нужен.`
        : `Длина вашего ребра ${n(straight)}, а через лучший портал — ${n(straight + detour)}.`,
    byNumbers: "Ребро по номерам точек",
    from: "От",
    to: "до",
    remove: "Убрать",
  },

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
    `${cut > 0 ? `Строк оставлено: ${n(kept)}, отсечено: ${n(cut)}` : `Всего строк: ${n(kept)}`}${dominated > 0 ? `, заведомо бесполезных: ${n(dominated)}` : ""}. ★ входит в решение. Щелчок закрепляет строку.`,
  row: "№",
  configuration: "Что проходит через кластер",
  winning: "входит в решение",
  moreRows: "Ещё строки",
  madeFrom: (row) => `Строка ${n(row)} склеена из таких строк дочерних кластеров:`,
  joiningEdges: newEdges,
  watchGluing: "Показать склейку",
  childRow: (row) => `строка ${n(row)}`,

  tried: (shown, all) => `Опробованные кластеризации${shown < all ? `: ${n(shown)} из ${n(all)}` : ""}`,
  trial: (number, cost, best) => `Кластеризация ${number}, стоимость ${n(cost)}${best ? ", лучшая" : ""}`,

  route: "Маршрут",
  loadHeading: "Загрузка",
  load: (load, capacity) => `${n(load)} из ${n(capacity)}`,
  length: "Длина",
  pickRoute: "Нажмите на маршрут здесь или на карте, чтобы увидеть его остановки.",
  asDriven: "Стоимости этапов даны по среднему двух направлений, а итог и эти длины — по ходу движения.",
  itinerary: {
    title: (route) => `Остановки маршрута ${route}`,
    close: "Закрыть маршрут",
    headings: ["Остановка", "Получает", "В машине", "Перегон"],
    more: (more) => `Остальные (${n(more)}) — в выгружаемых файлах.`,
  },
  moreRoutes: (more) => `И ещё ${routes(more)} — в файлах экспорта.`,
  removeComparison: "Убрать сравнение",
  comparison: (theirs, ours) =>
    `Его маршруты, серые, стоят ${n(theirs)}. ${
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
    `Значения статьи даны для L = ${n(levels)} и оценки размерности удвоения d = ${n(dimension)}.`,
};
