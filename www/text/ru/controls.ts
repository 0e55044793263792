import type { Text } from "../en/index.ts";
import { n } from "./words.ts";

export const controls: Text["controls"] = {
  capacity: "Грузоподъёмность q",
  demand: "Спрос",
  split: "Разделяемый спрос",
  metric: "Метрика",
  distances: "Длины рёбер",
  rules: { exact: "Точные", rounded: "Округлённые", ceiling: "Округлённые вверх", floor: "Округлённые вниз" },
  alpha: "Показатель α",
  depth: "Глубина",
  bridges: "Открытые мосты",
  bridgeOpen: (bridge) => `Мост ${bridge} открыт`,
  wallList: "Стены по координатам",
  wallCoordinate: (wall, name) => `Стена ${wall}, ${name}`,
  addWall: "Добавить стену",
  removeWall: (wall) => `Убрать стену ${wall}`,

  epsilon: "Точность ε",
  densityByHand: (density) => `M = ${n(density)} задано вручную, поэтому ε не меняет плотность порталов.`,
  densityByEpsilon: (density) =>
    `При таком ε получается M = ${n(density)}. Число M — степень s, поэтому оно меняется скачками.`,
  scale: "Масштаб s",
  mu: "Растяжение μ",
  seed: "Зерно",
  density: "Плотность порталов M",
  width: "Ширина таблицы",
  lightness: "Лёгкость r",
  tableKind: "Таблицы",
  tables: {
    complete: {
      name: "Полные",
      givesUp: "Таблицы из статьи, со всеми строками. Порталов и сегментов должно быть мало, поэтому маршруты длиннее.",
    },
    bounded: {
      name: "Только лучшие строки",
      givesUp:
        "Остаются лишь самые перспективные строки; в статье этого нет. Это быстро, но лучшие маршруты можно упустить.",
    },
    exact: {
      name: "Точные",
      givesUp:
        "M и r взяты из статьи, поэтому порталом служит каждая точка. Мы отбрасываем лишь строки, бесполезность которых доказывают цены. Если остальные не помещаются в память, гарантии нет.",
    },
  },
  segments: "Сегментов T",
  exactHasNoLimits:
    "Точный режим берёт M и r из статьи и не отсекает строк. Чтобы менять M и r, выберите другие таблицы в главе «ДП».",
  automatic: "авто",
  chosen: (value) => (value === undefined ? "авто" : `авто, ${n(value)}`),
  papers: (value) => (value === undefined ? "как в статье" : `как в статье, ${n(value)}`),
};
