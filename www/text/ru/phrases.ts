// Some facts of an error are short English phrases. A file's own keywords and column names stay as they are.

const PHRASES = new Map(
  Object.entries({
    "the demand": "спрос",
    "a customer": "потребитель",
    "a delivery": "доставка",
    "a distance": "расстояние",
    "a node": "вершина",
    "the node's number": "номер вершины",
    "the longitude": "долгота",
    "the latitude": "широта",
    coordinates: "координаты",
    "a matrix": "матрица",
    "a capacity that differs from one point to another": "разная грузоподъёмность в разных точках",

    tabs: "табуляция",
    semicolons: "точка с запятой",
    bars: "вертикальная черта",
    commas: "запятая",
    spaces: "пробел",

    "a colon": "двоеточие",
    "less nesting": "меньшая вложенность",
    "a comma or a closing bracket": "запятая или закрывающая скобка",
    "a quotation mark": "кавычка",
    "a closing quotation mark": "закрывающая кавычка",
    "an escape after the backslash": "код символа после обратной косой черты",
    "a value": "значение",
    "a GeoJSON feature": "объект GeoJSON",

    "the worker did not load": "фоновый поток не загрузился",
    "the worker was closed": "фоновый поток был закрыт",
    interrupted: "работа прервана",
  }),
);

const PATTERNS: [RegExp, string][] = [
  [/^node (\S+)$/, "вершина $1"],
  [/^a delivery of route (\d+)$/, "доставка маршрута $1"],
  [/^customer (\d+)'s share$/, "доля потребителя $1"],
  [/^the rounding "(.*)"$/, "округление «$1»"],
  [/^a row of more than (\d+) cells$/, "строка, где ячеек больше $1"],
  [/^a solution of more than (\d+) stops$/, "решение, где остановок больше $1"],
  [/^the coordinate system (.*) \(save as WGS 84\)$/, "система координат $1 (сохраните в WGS 84)"],
];

export const phrase = (english: string): string =>
  PHRASES.get(english) ?? PATTERNS.reduce((text, [pattern, russian]) => text.replace(pattern, russian), english);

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
    samples: "число испытаний",
  }),
);

/** The name of a parameter of the solver, a metric or an experiment. */
export const setting = (name: string): string => `«${SETTINGS.get(name) ?? name}»`;
