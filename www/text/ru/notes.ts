// How a file was read, by the reader's codes.

import type { Constraint, DepotSign, Layout, Note } from "../../../pkg/files.js";
import { type Wordings, worded } from "./coded.ts";
import { exact, n } from "./words.ts";

const SEPARATORS = {
  tabs: "табуляция",
  semicolons: "точка с запятой",
  bars: "вертикальная черта",
  commas: "запятая",
  spaces: "пробел",
};

/** With no header, the columns are listed by the codes of their roles. */
const ROLES: Record<string, string> = {
  name: "имя",
  id: "код",
  demand: "спрос",
  lat: "широта",
  lon: "долгота",
  latlon: "широта и долгота",
  lonlat: "долгота и широта",
  xy: "x и y",
  type: "тип",
  depot: "склад",
  capacity: "грузоподъёмность",
  from: "откуда",
  to: "куда",
  distance: "расстояние",
};

const LAYOUTS: Record<Layout, string> = {
  count: "число точек, затем точки",
  countAndCapacity: "число точек и грузоподъёмность, затем точки",
  countVehiclesAndCapacity: "число точек, число машин и грузоподъёмность, затем точки",
  countAndEdges: "число вершин, затем рёбра",
  graph: "число вершин и число рёбер, затем рёбра",
  orLibrary: "OR-Library: потребители, грузоподъёмность, предел длины и время разгрузки, затем склад и потребители",
  dimacs: "DIMACS для разделяемого спроса, с округлением: потребители и грузоподъёмность, спрос, точки",
  cordeau: "формат Кордо",
  solomon: "формат Соломона",
  liAndLim: "формат Ли и Лима",
};

const CONSTRAINTS: Record<Constraint, string> = {
  windows: "временных промежутков обслуживания",
  distance: "ограничения длины маршрута",
  pickups: "вывоза грузов",
  rules: "дополнительного правила для машин",
};

const DEPOT_SIGNS: Record<DepotSign, string> = {
  first: "стоит первой",
  zeroDemand: "её спрос равен 0",
  blankDemand: "её спрос не указан",
};

const NOTES: Wordings<Note> = {
  encoding: (f) => `текст прочитан в кодировке ${f.encoding}`,
  table: (f) =>
    `файл прочитан как таблица: разделитель — ${SEPARATORS[f.separator]}, дробная часть после ${f.decimal === "point" ? "точки" : "запятой"}`,
  columns: (f) => `использованы столбцы ${f.columns}`,
  noHeader: (f) =>
    `заголовка нет, поэтому столбцы поняты как ${f.columns
      .split(", ")
      .map((role) => ROLES[role] ?? role)
      .join(", ")}`,
  skippedLines: (f) => `пропущено строк с текстом: ${n(f.count)}, первая из них — строка ${f.line}`,
  skippedFeatures: (f) => `пропущено объектов, не являющихся точками: ${n(f.count)}`,
  kilometres: () => "расстояния измеряются в километрах по дуге большого круга",
  depotMarked: (f) => `склад — точка, отмеченная в строке ${f.line}`,
  depotFirst: (f) => `склад не отмечен, поэтому им стала первая точка, в строке ${f.line}`,
  depotMoved: (f) => `склад — вершина ${f.node}; остальные вершины по порядку стали потребителями 1, 2 и так далее`,
  depotDemandIgnored: (f) => `спрос склада, равный ${exact(f.demand)}, не учитывается`,
  unitDemands: () => "спрос не задан, поэтому у всех он единичный",
  capacityProposed: (f) => `грузоподъёмность не задана, поэтому предложена ${exact(f.capacity)}`,
  fleetNotEnforced: (f) => `поле ${f.field} в строке ${f.line} не действует: число маршрутов не ограничено`,
  ignored: (f) => `поле ${f.field} в строке ${f.line} не учитывается`,
  assumed: (f) => `поля ${f.field} нет, поэтому принято ${f.value}`,
  matrixIsCopy: (f) =>
    `расстояния задаёт метрика, названная в строке ${f.line}; матрица — лишь копия для других программ`,
  diagonalIgnored: (f) => `диагональ матрицы считается нулевой, хотя в строке ${f.line} стоит другое значение`,
  projected: () => "широты и долготы спроецированы на плоскость, в километрах",
  costDiffers: (f) => `в файле указана стоимость ${exact(f.stated)}, но здесь его маршруты стоят ${exact(f.cost)}`,
  layout: (f) => `файл прочитан так: ${LAYOUTS[f.layout]}`,
  sheet: (f) => `прочитан лист «${f.name}», а не прочитаны: ${f.others}`,
  distanceTable: (f) => `файл прочитан как таблица расстояний, пунктов в ней ${n(f.places)}`,
  edgeList: (f) => `файл прочитан как список рёбер: рёбер ${n(f.edges)}, пунктов ${n(f.places)}`,
  distancesFrom: (f) => `расстояния взяты из поля ${f.field}`,
  mirrored: (f) => `пар с расстоянием лишь в одну сторону: ${n(f.count)}; оно принято и для обратного пути`,
  shortestPaths: (f) => `пар без расстояния: ${n(f.count)}; для них взята длина кратчайшего пути`,
  asymmetric: (f) =>
    `пар с несимметричным расстоянием: ${n(f.count)}; схема работает со средним двух направлений, каждый маршрут проходится в более дешёвую сторону, а стоимость дана в расстояниях файла`,
  unused: (f) => `не использовано: ${f.fields}`,
  otherDemands: (f) => `спрос взят из ${f.used}; грузоподъёмность у машины одна, поэтому не ограничено: ${f.others}`,
  oneCell: (f) => `каждая ячейка столбца ${f.column} прочитана как ${ROLES[f.order]}`,
  mayBeDegrees: (f) => `столбцы ${f.x} и ${f.y} поняты как плоскость, но это могут быть градусы долготы и широты`,
  mayBeSwapped: () => "все точки лежат у полюса: возможно, широта и долгота перепутаны",
  mayBeCounts: (f) => `строка ${f.line} понята как точка, но её первое число равно и числу строк под ней`,
  depotWithoutDemand: (f) => `склад не отмечен, поэтому им стала единственная точка без спроса, в строке ${f.line}`,
  depotChosen: (f) => `складом выбрана запись ${f.row}, в строке ${f.line}`,
  depotAdded: (f) =>
    `склад добавлен в точке ${exact(f.first)}; ${exact(f.second)}, координаты идут в том же порядке, что в файле`,
  oneTour: () => "нет ни спроса, ни грузоподъёмности, поэтому строится один обход всех точек",
  capacityReplaced: (f) => `заданная грузоподъёмность заменяет разные значения поля ${f.field}`,
  constraintIgnored: (f) => `задача решается без ${CONSTRAINTS[f.constraint]} (${f.field})`,
  limitCannotBind: (f) => `предел ${f.field} в строке ${f.line} ничего не ограничивает: таких длинных маршрутов нет`,
  roundingDistorts: (f) => `округление искажает короткие рёбра на ${exact(f.percent)}%, а с ними и стоимость`,
  optionIgnored: (f) => `параметр ${f.option} на этот файл не действует`,
  nodesByLabel: () => "вершины обхода поняты по номерам в подписях точек",
  spellings: (f) =>
    `пар имён, которые различаются лишь записью, как «${f.first}» и «${f.second}»: ${n(f.count)}; каждая понята как ${f.merged ? "один пункт" : "два пункта"}`,
  depotGuessed: (f) => `точка ${f.name} принята за склад лишь потому, что ${DEPOT_SIGNS[f.sign]}`,
  depotTwice: (f) =>
    `${f.first} и ${f.second} — один и тот же склад: маршруты начинаются в первом и кончаются во втором`,
  columnsGuessed: (f) => `по названиям столбцы не узнать, поэтому они поняты как ${f.columns}`,
  mayBeDemand: (f) => `ни один столбец не назван спросом, но спросом может быть ${f.columns}`,
  skippedStops: (f) => `пропущены, так как для них не задана точка: ${f.names}`,
  strayCell: (f) => `ячейка «${f.text}» в строке ${f.line} стоит отдельно от таблицы и пропущена вместе со строкой`,
  atOrigin: (f) => `на широте 0 и долготе 0, как бывает, когда адрес не найден: ${f.names}`,
  linkNotRead: (f) => `файл по ссылке не прочитан: ${f.links}`,
  noRoads: (f) => `для профиля ${f.profile} нет матрицы, поэтому расстояния измерены не по его дорогам`,
  notByDurations: () => "маршруты построены по расстояниям, а сам VROOM строил бы их по времени в пути",
};

export const fileNote = (detail: Note): string | undefined => worded(NOTES, detail);
