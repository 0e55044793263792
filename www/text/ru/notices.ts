import type { Text } from "../en/index.ts";
import { fileNote } from "./notes.ts";
import { refusal } from "./refusals.ts";
import { n, ofCustomers } from "./words.ts";

export const notices: Text["notices"] = {
  link: {
    damaged: "Ссылка повреждена или обрезана, и сцену открыть нельзя. Попросите прислать её целиком.",
    newer: "Ссылка создана более новой версией Portal Routes, и эта версия не может её открыть.",
    tooLarge: "В распакованном виде ссылка больше допустимого, поэтому она не открыта.",
    elsewhere: "Сцена не поместилась в ссылку и осталась в браузере, где её создали. Попросите файл сцены.",
  },
  badDeck: ({ problem, slide, field, detail }) =>
    (slide ? `Слайд ${slide}: ` : "Слайды: ") +
    {
      field: `поля «${field}» нет, или оно не отвечает формату.`,
      choice: `в поле «${field}» допустимо только: ${detail}.`,
      tooLong: `поле «${field}» длиннее предела, равного ${detail}.`,
      noScene: "в ссылке нет сцены, и в предыдущих слайдах тоже.",
      foreignLink: "в ссылке другие слайды или сцена, оставшаяся в одном браузере. Нужна ссылка на один вид.",
      damaged: "ссылка или сцена повреждена или обрезана.",
      newer: "ссылка или сцена создана более новой версией Portal Routes.",
      tooLarge: "сцена слишком велика.",
      encoding: "файл не в кодировке UTF-8. Сохраните его в ней.",
      syntax: `в файле неправильный JSON (${detail}).`,
    }[problem],
  notFetched: "Часть страницы не загрузилась. Проверьте сеть и обновите страницу: ничего не пропадёт.",
  reload: "Обновить",
  mapReplaced: "Ваша карта заменена.",
  deckReplaced: "Ваши слайды заменены.",
  deckClosed: "Ваши слайды закрыты.",
  undoMap: "Вернуть мою карту",
  undoDeck: "Вернуть мои слайды",
  copyDropped: "Вы меняли точки на копии карты. Ваша собственная карта осталась прежней.",
  keepCopy: "Сделать эту копию моей картой",
  notStored:
    "Браузер отказался хранить то, что не помещается в ссылку, и при перезагрузке оно пропадёт. Сохраните файл через «Поделиться».",
  pasted: "вставленный текст",
  allowSplit: "Разрешить разделять спрос",
  leaveExact: "Выключить точный режим",
  leaveComplete: "Выключить полные таблицы",
  useFit: (density, segments) => `Взять M = ${n(density)} и T = ${n(segments)}`,
  tooManyCustomers: (limit) => `В сцене может быть не больше ${ofCustomers(limit)}.`,
  tooManyWalls: (limit) => `Стен в сцене может быть не больше ${n(limit)}.`,
  matrixIsFixed:
    "Расстояния взяты из таблицы, поэтому точки нельзя добавлять, двигать и удалять. Чтобы рисовать, выберите другую метрику.",
  workerLost: (cause) => `Решатель неожиданно остановился (${cause}). Ваш рисунок цел.`,
  loss: {
    notLoaded: "фоновый поток не загрузился: нет сети или политика безопасности сайта запрещает WebAssembly",
    closed: "фоновый поток был закрыт",
    interrupted: "работа прервана",
    crashed: "произошёл сбой",
  },
  unexpected: (cause) => `Что-то пошло не так: ${cause}`,
  refusal: (detail, english) => sentence(refusal(detail) ?? english),
  fileNote: (detail, english) => sentence(fileNote(detail) ?? english),
};

const sentence = (text: string): string => `${text.replace(/^[а-яё]/, (letter) => letter.toUpperCase())}.`;
