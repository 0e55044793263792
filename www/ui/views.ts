// The parts of the page that load on demand and sit above this layer. The page's start fills them in.

import { reportFailure } from "../state/failure.ts";
import { arriving } from "../state/store.ts";

export const views = { toggleExperiments() {}, toggleLecture() {}, addView() {}, async openFiles(_files: File[]) {} };

/** An action in a module that is fetched when it is first needed. */
export const onDemand =
  <Module>(fetch: () => Promise<Module>, act: (module: Module) => unknown) =>
  (): Promise<void> =>
    arriving(() =>
      fetch()
        .then(act)
        .then(() => {}, reportFailure),
    );

export const openGallery = onDemand(
  () => import("./dialogs/gallery.ts"),
  (dialog) => dialog.openGallery(),
);
export const openShare = onDemand(
  () => import("./dialogs/share.ts"),
  (dialog) => dialog.openShare(),
);
export const openExport = onDemand(
  () => import("./dialogs/export.ts"),
  (dialog) => dialog.openExport(),
);
export const openKeys = onDemand(
  () => import("./dialogs/keys.ts"),
  (dialog) => dialog.openKeys(),
);
