import { Dialog } from "../../ui/dialog.tsx";
import type { App } from "../app.ts";
import { words } from "./words.ts";

export const KeyList = ({ app }: { app: App }) => (
  <Dialog name="keys" title={words.keys.title} onClose={() => app.closeDialog()}>
    <dl>
      {words.keys.list.map(([keys, action]) => (
        <div key={action}>
          <dt>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dt>
          <dd>{action}</dd>
        </div>
      ))}
    </dl>
    <p class="aside">{words.keys.about}</p>
  </Dialog>
);
