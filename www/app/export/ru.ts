import type { en } from "./en.ts";

export const ru: typeof en = {
  picture: "Этот кадр",
  aboutPicture: "SVG — чистая векторная графика для слайдов и LaTeX.",
  legend: "С легендой",
  caption: "С подписью",
  ground: "Фон",
  grounds: { screen: "Как на экране", white: "Белый", transparent: "Прозрачный" },
  video: "Видео",
  aboutVideo: "1280 × 720, с выбранной скоростью.",
  allChapters: "Все главы",
  thisChapter: "Эта глава",
  thisFigure: "Этот рисунок",
  recording: "Идёт запись",
  noEncoder: "Здесь этот браузер не может записать видео. Нужен современный браузер и адрес https или локальный.",
  data: "Данные",
  aboutData: "Все файлы снова открываются здесь. Для GeoJSON и GPX нужны точки на глобусе.",
  vrp: "Задача .vrp",
  sol: "Маршруты .sol",
  csv: "Маршруты .csv",
  geojson: "Маршруты .geojson",
  gpx: "Маршруты .gpx",
};
