import type { en } from "./en.ts";

export const ru: typeof en = {
  check: "Проверить",
  again: "Ещё раз",
  another: "Другой вопрос",
  byNumber: "Точка по номеру",
  pick: "Выбрать",
  yours: "ваш ответ",
  answer: "верный ответ",
};
