// How a file was read, by the reader's codes.

import type { Note } from "../../../pkg/files.js";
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
const ROLES: Record<string, string> = { name: "имя", demand: "спрос" };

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
  matrixIsCopy: (f) => `расстояния задаёт METRIC в строке ${f.line}; матрица — лишь копия для других программ`,
  diagonalIgnored: (f) => `диагональ матрицы считается нулевой, хотя в строке ${f.line} стоит другое значение`,
  projected: () => "широты и долготы спроецированы на плоскость, в километрах",
  costDiffers: (f) => `в файле указана стоимость ${exact(f.stated)}, но здесь его маршруты стоят ${exact(f.cost)}`,
};

export const fileNote = (detail: Note): string | undefined => worded(NOTES, detail);
