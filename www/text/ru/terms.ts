// What an error speaks of, by its code. A file's own keywords and column names stay as they are.

import type { Term } from "../../../pkg/portal_routes.js";
import { type Wordings, worded } from "./coded.ts";
import { n } from "./words.ts";

const TERMS: Wordings<Term> = {
  name: (f) => f.name,
  demand: () => "спрос",
  customer: () => "потребитель",
  delivery: () => "доставка",
  deliveryOfRoute: (f) => `доставка маршрута ${f.route}`,
  share: (f) => `доля потребителя ${f.customer}`,
  distance: () => "расстояние",
  anyNode: () => "вершина",
  node: (f) => `вершина ${f.node}`,
  nodeNumber: () => "номер вершины",
  longitude: () => "долгота",
  latitude: () => "широта",
  coordinates: () => "координаты",
  matrix: () => "матрица",
  severalCapacities: () => "разная грузоподъёмность в разных точках",
  rounding: (f) => `округление «${f.name}»`,
  coordinateSystem: (f) => `система координат ${f.name} (сохраните в WGS 84)`,
  longRow: (f) => `строка, где ячеек больше ${n(f.limit)}`,
  longSolution: (f) => `решение, где остановок больше ${n(f.limit)}`,
  metrics: (f) => f.choices.join(", "),
  lessNesting: () => "меньшая вложенность",
  closingBracket: () => "закрывающая скобка",
  validSyntax: (f) => `правильная запись в столбце ${f.column}`,
  list: () => "список",
  feature: () => "объект GeoJSON",
  header: (f) => `заголовок «${f.text}» не понят${f.addresses ? ", а поиска по адресам здесь нет" : ""}`,
  mayBeEdges: () => "возможно, строки — это рёбра: два пункта и расстояние между ними",
  swapped: () => "похоже, широта и долгота перепутаны",
  onlyTracks: () => "его треки — не пункты для посещения",
  pickups: (f) => `вывоз грузов (${f.field})`,
  mixedFleet: () => "парк из разных машин",
  openRoutes: () => "маршрут, который не возвращается на склад",
  periodic: () => "план на несколько дней",
  addedDepot: () => "добавление склада к таблице расстояний",
  between: (f) => `расстояние между ${f.from} и ${f.to}`,
  manyCells: (f) => `таблица, где ячеек больше ${n(f.limit)}`,
  deepXml: (f) => `XML с вложенностью больше ${n(f.limit)}`,
  otherXml: (f) => `XML, отличный от GPX и KML (<${f.root}>)`,
  deepJson: () => "JSON, в котором пункты вложены так глубоко",
  otherDestinations: () => "таблица, в которой пункты назначения не совпадают с пунктами отправления",
  rule: (f) => `дополнительное правило для машин (${f.field})`,
  onlyAddresses: () => "у его пунктов есть адреса, а поиска по адресам здесь нет",
  onlyLink: (f) => `он ссылается на ${f.link}, а ссылки не читаются; откройте тот файл`,
  otherInstance: (f) =>
    `в маршрутах потребителей ${n(f.served)}, а в этой задаче ${n(f.customers)}: возможно, они от другой задачи`,
};

/** `name` stands in where the error has no term. */
export const term = (facts: { term?: Term }, name: string): string => (facts.term && worded(TERMS, facts.term)) ?? name;

const SETTINGS = new Map(
  Object.entries({
    alpha: "α",
    block: "размер квартала",
    "closed bridge": "закрытый мост",
    columns: "число столбцов",
    rows: "число рядов",
    coordinate: "координата",
    depth: "глубина",
    "number of walls": "число стен",
    side: "сторона",
    thickness: "толщина",
    epsilon: "ε",
    scale: "s",
    mu: "μ",
    order: "порядок",
    customers: "число потребителей",
    routes: "число маршрутов",
    density: "M",
    lightness: "r",
    segments: "T",
    exact: "точный режим",
    width: "ширина таблицы",
    clusterings: "число кластеризаций",
    effort: "объём работы",
    timeLimit: "предел времени",
    point: "точка",
    cluster: "кластер",
    radius: "радиус",
    spacing: "шаг сети",
    places: "число точек на рисунке",
    samples: "число испытаний",
  }),
);

/** The name of a parameter of the solver, a metric or an experiment. */
export const setting = (name: string): string => `«${SETTINGS.get(name) ?? name}»`;
