// All that the first load holds of this view: two buttons, and the way to fetch the rest.

import { reportFailure } from "../state/failure.ts";
import { arriving, state, watch } from "../state/store.ts";

const withView = (act: (view: typeof import("./view.ts")) => unknown): Promise<void> =>
  arriving(() =>
    import("./view.ts")
      .then(async (view) => {
        await view.start();
        act(view);
      })
      .catch(reportFailure),
  );

export const toggleExperiments = (): Promise<void> => withView((view) => view.toggleExperiments());
export const toggleLecture = (): Promise<void> => withView((view) => view.toggleLecture());

/** Opens the view when a link names a place in it. */
export function followWhy(): void {
  watch(
    () => [state.why !== null],
    () => state.why !== null && withView(() => {}),
  );
}
