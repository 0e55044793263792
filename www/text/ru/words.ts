// The terms are the paper's: склад, потребитель, спрос, грузоподъёмность, сеть, портал, склейка, обратная прогонка.

import { asShown, numbersIn } from "../numbers.ts";

export const { number: n, exact, percent, count } = numbersIn("ru");

/** A counter for a noun, from its forms after 1, 2 and 5. A fraction takes the second. */
export const noun = (one: string, few: string, many: string) => (value: number) =>
  // A power of ten is read as a round number, whatever digits it hides.
  value >= 1e9 ? `${n(value)} ${many}` : count(asShown(value), { one, few, many, other: few });

export const customers = noun("потребитель", "потребителя", "потребителей");
export const points = noun("точка", "точки", "точек");
export const nodes = noun("узел", "узла", "узлов");
export const routes = noun("маршрут", "маршрута", "маршрутов");
export const edges = noun("ребро", "ребра", "рёбер");
export const rows = noun("строка", "строки", "строк");
export const clusters = noun("кластер", "кластера", "кластеров");
export const clusterings = noun("кластеризация", "кластеризации", "кластеризаций");
export const portals = noun("портал", "портала", "порталов");
export const times = noun("раз", "раза", "раз");

/** The genitive, as after «из», «до» and «для». */
export const ofCustomers = noun("потребителя", "потребителей", "потребителей");
export const ofPoints = noun("точки", "точек", "точек");

export const listed = (items: string[]): string => new Intl.ListFormat("ru").format(items);
