// Why the solver declined its input, by its codes.

import type { ErrorDetail } from "../../../js/workers/protocol.js";
import { type Wordings, worded } from "./coded.ts";
import { setting, term } from "./terms.ts";
import { exact, n, ofCustomers } from "./words.ts";

const SHOWN_CUSTOMERS = 8;

/** In full, unless that would take a hundred digits. JSON has only null for what is not a finite number. */
const x = (value: number | null): string =>
  value === null || Number.isNaN(value)
    ? "не число"
    : value === 0 || Math.abs(Math.log10(Math.abs(value))) < 15
      ? exact(value)
      : n(value);

/** The genitive. */
const of = (point: number): string => (point === 0 ? "склада" : `потребителя ${point}`);

const range = (name: string, f: Record<"least" | "most" | "value", number>): string =>
  `параметр ${setting(name)} должен быть от ${x(f.least)} до ${x(f.most)}, а задано ${x(f.value)}`;

const TOO_FAST = "его таблицы растут экспоненциально";

const bothValues = (f: { density: number; segments: number }) => `M = ${n(f.density)} и T = ${f.segments}`;

const REFUSALS: Wordings<ErrorDetail> = {
  noDepot: () => "нет склада: в задаче нужна хотя бы одна точка",
  tooManyCustomers: (f) => `слишком много потребителей: предел — ${n(f.limit)}`,
  demandCount: (f) => `точек ${n(f.points)}, а значений спроса ${n(f.demands)}`,
  labelCount: (f) => `точек ${n(f.points)}, а подписей ${n(f.labels)}`,
  badCoordinate: (f) => `координата ${of(f.point)} — ${x(f.value)}; допустимы значения от −10¹⁰⁰ до 10¹⁰⁰`,
  tooClose: (f) => `разброс точек всего ${x(f.extent)}, его не измерить; увеличьте масштаб`,
  badLatitude: (f) => `широта ${of(f.point)} равна ${x(f.latitude)}, а должна быть от −90 до 90`,
  badLongitude: (f) => `долгота ${of(f.point)} равна ${x(f.longitude)}, а должна быть от −180 до 360`,
  badCapacity: (f) => `грузоподъёмность должна быть числом от 10⁻¹⁰⁰ до 10¹⁰⁰, а задано ${x(f.capacity)}`,
  badDemand: (f) => `спрос ${of(f.customer)} — ${x(f.demand)}; он должен быть конечным и неотрицательным`,
  depotDemand: (f) => `спрос склада должен быть равен 0, а задано ${x(f.demand)}`,
  demandAboveCapacity: (f) =>
    `спрос ${of(f.customer)} равен ${x(f.demand)}, это больше грузоподъёмности ${x(f.capacity)}; увеличьте её или разрешите разделять спрос`,
  tooManyLoads: (f) => `для такого спроса нужно машин: ${x(f.loads)}, а предел — ${n(f.limit)}`,
  singleRouteOverCapacity: (f) =>
    `один маршрут не увезёт совокупный спрос ${x(f.total)} при грузоподъёмности ${x(f.capacity)}`,
  badMetric: (f) => range(f.field, f),
  matrixSize: (f) => `чисел в матрице ${n(f.found)}, а нужно ${n(f.expected)}`,
  badDistance: (f) => `расстояние от ${of(f.from)} до ${of(f.to)} — ${x(f.distance)}; оно должно быть от 0 до 10¹⁰⁰`,
  unreachable({ customers }) {
    const more = customers.length > SHOWN_CUSTOMERS ? ` и ещё ${n(customers.length - SHOWN_CUSTOMERS)}` : "";
    const who = customers.length > 1 ? "потребителей" : "потребителя";
    return `со склада не добраться до ${who} ${customers.slice(0, SHOWN_CUSTOMERS).join(", ")}${more}`;
  },

  fileTooLarge: (f) => `файл слишком велик: предел — ${n(f.limit / 1e6)} МБ`,
  emptyFile: () => "файл пуст",
  notText: () => "это не текстовый файл; таблицу сохраните как .xlsx, .ods или CSV, а архив распакуйте",
  badEncoding: (f) => `текст не читается в кодировке ${f.encoding}`,
  solutionFile: () => "в этом файле маршруты, а не задача; сначала откройте задачу, которую они решают",
  notANumber: (f) => `в поле «${term(f, f.field)}» стоит «${f.text}», а это не число`,
  notACount: (f) => `в поле «${term(f, f.field)}» стоит «${f.text}», а нужно целое неотрицательное число`,
  ambiguousNumber: (f) => `в числе «${f.text}» знак может отделять и дробную часть, и тысячи; выберите, как его читать`,
  missing: (f) => `не хватает данных: ${term(f, f.field)}`,
  repeated: (f) => `задано дважды: ${term(f, f.field)}`,
  unexpectedText: (f) => `не удаётся прочитать «${f.text}»`,
  valueCount: (f) => `значений ${n(f.found)}, а нужно ${n(f.expected)}`,
  nodeCount: (f) => `в разделе ${f.section} вершин ${n(f.found)}, а DIMENSION равно ${n(f.expected)}`,
  noSuchNode: (f) => `вершины ${f.node} нет: DIMENSION равно ${n(f.dimension)}`,
  weightCount: (f) =>
    `в разделе EDGE_WEIGHT_SECTION чисел ${n(f.found)}, а для ${f.layout} при DIMENSION ${n(f.dimension)} нужно ${n(f.expected)}`,
  negativeDistance: (f) => `расстояние от вершины ${f.from} до вершины ${f.to} отрицательно (${x(f.distance)})`,
  asymmetric: (f) =>
    `матрица несимметрична: от вершины ${f.from} до вершины ${f.to} расстояние ${x(f.there)}, а обратно ${x(f.back)}`,
  severalDepots: (f) => `складов несколько (${n(f.count)}), а поддерживаются только задачи с одним складом`,
  timeWindows: (f) => `временные промежутки обслуживания (${f.field}) не поддерживаются`,
  routeLimit: (f) => `ограничение длины маршрута (${f.field}) не поддерживается`,
  unsupported: (f) => `не поддерживается: ${term(f, f.feature)}`,
  noCapacity: (f) => `в файле не задана грузоподъёмность (совокупный спрос равен ${x(f.total)})`,
  noColumns: () => "координаты не найдены: назовите два столбца x и y либо «широта» и «долгота», или дайте пары чисел",
  noPoints: () => "в файле нет точек",
  openQuote: () => "кавычка не закрыта",
  badJson: (f) => `JSON повреждён, ожидается ${term(f, f.expected)}`,
  unknownMetric: (f) => `«${f.text}» — не метрика; есть ${term(f, "")}`,
  metricNeeds: (f) => `в файле нет того, что нужно метрике ${f.metric}: ${term(f, f.needs)}`,
  noRoutes: () => "маршруты не найдены: ожидаются строки вида «Route #1: 3 1 2»",
  unknownCustomer: (f) => `потребителя ${f.customer} нет: в задаче их ${n(f.customers)}`,
  servedTwice: (f) => `потребитель ${f.customer} посещается дважды, а спрос разделять нельзя`,
  notServed: (f) => `потребитель ${f.customer} не обслужен`,
  wrongDelivery: (f) => `потребитель ${f.customer} получает ${x(f.delivered)} при спросе ${x(f.demand)}`,
  overloaded: (f) => `маршрут ${f.route} везёт ${x(f.load)}, это больше грузоподъёмности ${x(f.capacity)}`,
  severalRoutes: (f) => `маршрутов ${n(f.routes)}, а задача требует одного`,
  unknownRole: (f) => `«${f.text}» — не роль столбца; есть ${f.roles}`,
  noSuchColumn: (f) => `столбца «${f.name}» нет; есть ${f.columns}`,
  noSuchSheet: (f) => `листа «${f.name}» нет; есть ${f.sheets}`,
  noSuchDepot: (f) =>
    `склад «${f.text}» — не название из файла, не номер записи от 1 до ${n(f.rows)} и не пара координат`,
  countsDisagree: (f) => `«${f.text}» похоже на количества, но они не сходятся с числом строк ниже (${n(f.rows)})`,
  notSquare: (f) => `похоже на таблицу расстояний, но строк в ней ${n(f.rows)}, а столбцов ${n(f.columns)}`,
  noRow: (f) =>
    `столбец «${f.name}» похож на расстояния до пункта, но строки с таким названием нет: добавьте строку или уберите столбец`,
  badXml: () => "XML повреждён или обрезан",
  badArchive: () => "таблица или архив повреждены, обрезаны или зашифрованы",
  unpacksTooLarge: (f) => `в распакованном виде файл больше предела в ${n(f.limit / 1e6)} МБ`,
  needsDegrees: (f) => `для ${f.format} нужны широты и долготы, а у этих точек их нет`,
  serviceFailed: (f) => `${f.service} вернул не расстояния, а ошибку: ${f.status}`,
  badTuple: (f) => `«${f.text}» — не положение: нужны два или три числа с дробной частью после точки`,
  otherInstance: (f) =>
    `похоже, эти маршруты от другой задачи: в файле указана стоимость ${x(f.stated)}, а здесь они стоят ${x(f.cost)} и перегружены`,
  deckFile: () => "это слайды, а не задача; откройте их на странице и сохраните сцену нужного слайда",
  damagedScene: (f) => `сцена повреждена или обрезана, в поле «${f.field}»`,
  newerScene: () => "сцена создана более новой версией Portal Routes",
  keptScene: () => "сцена этой ссылки осталась в браузере, где её создали; сохраните там файл сцены",

  nothingToDraw: (f) => `точки ${f.point} нет, и нарисовать её нельзя`,
  badRadius: (f) => `радиус шара должен быть неотрицательным, а задано ${x(f.radius)}`,
  badHierarchy: (f) => `у кластера ${f.cluster} указан чужой потомок`,

  badParameter: (f) => range(f.name, f),
  fixedByExact: (f) =>
    `точный режим берёт параметры из статьи и не ограничивает таблицу, поэтому задать ${setting(f.name)} нельзя`,
  tooLargeForExact: (f) =>
    `точный режим допускает не больше ${ofCustomers(f.limit)}, а здесь их ${n(f.customers)}: ${TOO_FAST}`,
  tooManyUnitsForExact: (f) =>
    `при разделяемом спросе точный режим допускает совокупный спрос до ${n(f.limit)} единиц, а здесь ${n(f.units)}: ${TOO_FAST}`,
  fixedByComplete: (f) => `полные таблицы ограничены только M и T, поэтому задать ${setting(f.name)} нельзя`,
  needsComplete: (f) => `${setting(f.name)} — только для полных таблиц: задайте также complete`,
  tablesTooLarge: (f) =>
    `полные таблицы при ${bothValues(f)} могут превысить предел в ${n(f.mostRows / 1e6)} млн строк или ${n(f.mostGluings / 1e9)} млрд склеек; ${
      f.fits.length > 0
        ? `они поместятся при ${f.fits.map(bothValues).join(" или при ")}`
        : "они не поместятся даже при M = 1 и T = 1: уменьшите s или число потребителей"
    }`,
  outOfTime: (f) => `за ${n(f.seconds)} с полные таблицы не заполнены: дайте больше времени либо уменьшите M или T`,
  tooManyInnerPaths: (f) =>
    `внутренних путей в кластере ${f.cluster} слишком много: нужна небольшая таблица и не больше ${n(f.limit)} потребителей или частей спроса`,
  noSuchCluster: (f) => `кластера ${f.cluster} нет`,
  noClock: () => "на этой платформе нет часов, чтобы ограничить время",
  outOfOrder: (f) => `шаг ${f.step} вызван не по порядку: сначала завершите ${f.needs}`,
  noSuchClustering: (f) => `кластеризации ${f.index} нет`,
  noSuchTable: (f) => `у кластера ${f.cluster} нет таблицы: либо нет такого кластера, либо ДП до него не дошло`,
  noSuchRow: (f) => `в таблице кластера ${f.cluster} нет строки ${f.row}`,
  badTrial: (f) => `результат для кластеризации ${f.index} не запрашивался, пришёл дважды или не решает эту задачу`,
  invalidBound: (f) =>
    `нижняя оценка ${x(f.bound)} больше стоимости ${x(f.cost)} допустимых маршрутов: это ошибка решателя`,

  experimentRange: (f) => range(f.name, f),
};

/** These terms add to their cause, and stand for none of its facts. */
const HINTS: (string | undefined)[] = [
  "header",
  "mayBeEdges",
  "swapped",
  "onlyTracks",
  "onlyAddresses",
  "onlyLink",
  "otherInstance",
];

export function refusal(detail: ErrorDetail): string | undefined {
  const hint = "term" in detail && HINTS.includes(detail.term?.code) ? `; ${term(detail, "")}` : "";
  const cause = worded(REFUSALS, detail)?.concat(hint);
  return cause && "line" in detail && detail.line ? `строка ${detail.line}: ${cause}` : cause;
}
