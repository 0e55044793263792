import type { Text } from "../en/index.ts";
import { n, noun, percent, points, portals } from "./words.ts";

const children = noun("дочерний кластер", "дочерних кластера", "дочерних кластеров");

export const panel: Text["panel"] = {
  name: "Об этом шаге",
  details: "Подробности",
  notThePapers: "Вне статьи",
  notes: "Заметки",
  question: "Вопрос",
  pseudocode: "Псевдокод",

  cost: "Стоимость",
  clusteringCost: "Стоимость для этой кластеризации",
  kilometres: (length) => `${n(length)} км`,
  finalCost: "Итог",
  costs: {
    throughPortals: "с порталами",
    lifted: "восстановлено",
    rerun: "повтор ДП",
    polished: "доводка",
    priced: "таблицы с ценами",
  },
  ownCosts: { throughPortals: "эта кластеризация, с порталами", lifted: "восстановлено" },
  byStage: "Стоимость по стадиям",
  aboutCosts: "Стоимость после каждой стадии для лучшей из опробованных кластеризаций",
  improving: "ещё улучшается…",
  optimal: "Оптимум",
  gap: (share) => `дороже оптимума не более чем на ${percent(share)}`,

  following: (number) => `Эти стадии показаны для кластеризации ${number}.`,
  backToFirst: "Вернуться к первой",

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

  route: "Маршрут",
  loadHeading: "Загрузка",
  load: (load, capacity) => `${n(load)} из ${n(capacity)}`,
  length: "Длина",
};
