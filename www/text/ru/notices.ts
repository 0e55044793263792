import type { Text } from "../en/index.ts";
import { fileNote } from "./notes.ts";
import { refusal } from "./refusals.ts";
import { n, ofCustomers } from "./words.ts";

export const notices: Text["notices"] = {
  link: {
    damaged: "Ссылка повреждена или обрезана, и сцену открыть нельзя. Попросите прислать её целиком.",
    newer: "Ссылка создана более новой версией Portal Routes, поэтому здесь её открыть нельзя.",
    tooLarge: "Ссылку нельзя открыть: после распаковки она слишком велика.",
    elsewhere: "Сцена не поместилась в ссылку и осталась в браузере, где её создали. Попросите файл сцены.",
  },
  badDeck: ({ problem, slide, field, detail }) =>
    (slide ? `Слайд ${slide}: ` : "Слайды: ") +
    {
      field: `поля «${field}» нет, или оно не соответствует формату.`,
      choice: `в поле «${field}» допустимо только: ${detail}.`,
      tooLong: `поле «${field}» слишком длинное: предел — ${detail}.`,
      noScene: "сцены нет ни в ссылке, ни в предыдущих слайдах.",
      foreignLink:
        "ссылка ведёт на другие слайды или на сцену, которая хранится только в браузере. Нужна ссылка на один вид.",
      damaged: "ссылка или сцена повреждена или обрезана.",
      newer: "ссылка или сцена создана более новой версией Portal Routes.",
      tooLarge: "сцена слишком велика.",
      encoding: "у файла другая кодировка. Сохраните его в UTF-8.",
      syntax: `в файле неправильный JSON (${detail}).`,
    }[problem],
  notFetched: "Часть страницы не загрузилась. Проверьте подключение и обновите страницу: ничего не пропадёт.",
  reload: "Обновить",
  mapReplaced: "Ваша карта заменена.",
  deckReplaced: "Ваши слайды заменены.",
  deckClosed: "Ваши слайды закрыты.",
  undoMap: "Вернуть мою карту",
  undoDeck: "Вернуть мои слайды",
  copyDropped: "Вы меняли точки на копии карты. Ваша собственная карта осталась прежней.",
  keepCopy: "Сделать эту копию моей картой",
  notStored:
    "Часть данных не помещается в ссылку, а браузер отказался их хранить, и при перезагрузке они пропадут. Сохраните файл через «Поделиться».",
  pasted: "вставленный текст",
  allowSplit: "Разрешить делить спрос",
  leaveExact: "Выключить точный режим",
  leaveComplete: "Выключить полные таблицы",
  useFit: (density, segments) => `Взять M = ${n(density)} и T = ${n(segments)}`,
  tooManyCustomers: (limit) => `В сцене может быть не больше ${ofCustomers(limit)}.`,
  tooManyWalls: (limit) => `Стен в сцене может быть не больше ${n(limit)}.`,
  matrixIsFixed:
    "Расстояния взяты из таблицы, поэтому точки нельзя добавлять, двигать и удалять. Чтобы рисовать, выберите другую метрику.",
  workerLost: (cause) => `Решатель неожиданно остановился (${cause}). Ваша карта не пострадала.`,
  loss: {
    notLoaded: "фоновый поток не загрузился: нет подключения или политика безопасности сайта запрещает WebAssembly",
    closed: "фоновый поток был закрыт",
    interrupted: "работа прервана",
    crashed: "произошёл сбой",
  },
  unexpected: (cause) => `Что-то пошло не так: ${cause}`,
  refusal: (detail, english) => sentence(refusal(detail) ?? english),
  fileNote: (detail, english) => sentence(fileNote(detail) ?? english),
};

const sentence = (text: string): string => `${text.replace(/^[а-яё]/, (letter) => letter.toUpperCase())}.`;
