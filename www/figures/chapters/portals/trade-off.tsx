// The trade-off of portals for one cluster: the detour that they cost, beside the rows that they save.

import "./trade-off.css";
import type { Crossing, TableSizes } from "../../../../pkg/portal_routes.js";
import { customerCount } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { Button, Field, NumberInput } from "../../../ui/widgets.tsx";
import type { Host } from "../../figure.ts";
import { words } from "./words.ts";

export function TradeOff({ host, detour, sizes }: { host: Host; detour: number; sizes: TableSizes }) {
  const { withPortals, everyPoint } = sizes;
  const said = words.tradeOff;
  return (
    <div class="trade-off" aria-live="polite" aria-busy={host.shown?.run.scene !== host.scene}>
      <div>
        <span>{said.cost}</span>
        <b data-testid="detour" data-value={detour}>
          {t.picture.added(detour)}
        </b>
        <span>{said.through(withPortals.portals)}</span>
      </div>
      <div>
        <span>{said.saving(sizes.segments)}</span>
        <b data-testid="rows" data-value={withPortals.rows}>
          {said.rows(withPortals)}
        </b>
        <span>{said.against(everyPoint)}</span>
      </div>
    </div>
  );
}

/** The user's own edge, between two sites. Its `crossing` is absent if it stays on one side of the border. */
export interface OwnEdge {
  ends: [number, number];
  crossing: Crossing | undefined;
}

/** Describes the user's edge in words, and lets it be set from the keyboard. */
export function EdgeControls({ host, own }: { host: Host; own: OwnEdge | null }) {
  const said = words.edge;
  const [from, to] = host.shown?.view.edge ?? [0, 0];
  const range = { min: 0, max: customerCount(host.scene), step: 1 };
  return (
    <div class="own-edge">
      <p aria-live="polite">{own?.crossing ? said.crosses(own.crossing) : own ? said.free : said.none}</p>
      <details>
        <summary>{said.byNumbers}</summary>
        <div class="actions">
          <Field label={said.from}>
            <NumberInput
              {...range}
              value={from}
              onChange={(end) => host.look({ edge: [end, host.view.edge?.[1] ?? 0] })}
            />
          </Field>
          <Field label={said.to}>
            <NumberInput
              {...range}
              value={to}
              onChange={(end) => host.look({ edge: [host.view.edge?.[0] ?? 0, end] })}
            />
          </Field>
          <Button onClick={() => host.look({ edge: null })}>{said.remove}</Button>
        </div>
      </details>
    </div>
  );
}
