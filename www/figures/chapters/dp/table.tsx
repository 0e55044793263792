// A cluster's real table from the DP. Pointing at a row draws it on the canvas, and a click pins it.

import "./table.css";
import { useState } from "preact/hooks";
import { endOf } from "../../../scene/view.ts";
import type { ChildRow } from "../../../solver/gluing.ts";
import { t } from "../../../text/index.ts";
import { Button, IconButton, moveAmongRows, TableHead } from "../../../ui/widgets.tsx";
import type { Host } from "../../figure.ts";
import { RowThumbnail } from "../../parts/panel.tsx";
import { clusterColour, clusterOf } from "../../parts/regions.ts";
import { wordedRow } from "../../parts/rows.ts";
import type { OpenTable } from "./rows.ts";
import { fetchRows } from "./rows.ts";
import { words } from "./words.ts";

interface TableProps {
  host: Host;
  table: OpenTable;
}

/** While the steps play, only a table that was asked for is shown. */
export const exhibitOf = (table: OpenTable) => (host: Host) =>
  (host.shown?.view.cluster !== null || !host.playback.isPlaying) && <DpTable host={host} table={table} />;

function DpTable({ host, table }: TableProps) {
  const { run, solve, sizes, winner, firstPage, onView } = table;
  const { cluster, kept, cut, dominated } = sizes;
  const [more, setMore] = useState({ of: sizes, rows: [] as ChildRow[] });
  const paged = [...firstPage, ...(more.of === sizes ? more.rows : [])];
  const rows = [...new Map([winner, ...paged, onView].map((each) => [each.cell.row, each])).values()];
  const fetchMore = async (): Promise<void> =>
    setMore({
      of: sizes,
      rows: [...paged.slice(firstPage.length), ...(await fetchRows(solve, cluster, paged.length))],
    });
  return (
    <div class="inspector dp-table">
      <h3>
        {words.tableTitle(clusterOf(run.hierarchy, cluster).level)}
        {host.shown?.view.cluster !== null && (
          <IconButton icon="close" label={words.deselect} onClick={() => host.look({ cluster: null, row: null })} />
        )}
      </h3>
      <p class="aside">{words.rows(kept, cut, dominated)}</p>
      <div
        class="scroller"
        onPointerLeave={({ pointerType }) => pointerType === "touch" || host.pointAt({ row: null })}
      >
        <table>
          <TableHead names={[words.row, words.configuration, t.panel.cost]} />
          <tbody>
            {rows.map((row) => (
              <TableRow key={row.cell.row} host={host} table={table} row={row} />
            ))}
          </tbody>
        </table>
        {rows.length < kept && <Button onClick={() => host.track(fetchMore())}>{words.moreRows}</Button>}
      </div>
      <MadeFrom host={host} table={table} />
    </div>
  );
}

function TableRow({ host, table, row: { cluster, cell, detail } }: TableProps & { row: ChildRow }) {
  const { row, cost } = cell;
  const wins = row === table.winner.cell.row;
  const pin = (): void => {
    host.playback.pause();
    host.look({ cluster, row });
    host.pointAt({ row: null });
  };
  return (
    <tr
      class={wins ? "winner" : undefined}
      tabindex={wins ? 0 : -1}
      data-key={`row-${row}`}
      data-pinned={host.view.row === row || undefined}
      aria-current={table.onView.cell.row === row || undefined}
      onPointerEnter={() => host.pointAt({ row })}
      onClick={pin}
      onFocus={pin}
      onKeyDown={moveAmongRows}
    >
      <td>
        <RowThumbnail run={table.run} cluster={cluster} detail={detail} palette={host.palette} />
        <span>
          {row + 1}
          {wins && (
            <span role="img" aria-label={words.winning} title={words.winning}>
              &nbsp;★
            </span>
          )}
        </span>
      </td>
      <td>{wordedRow(table.run, cluster, cell, detail).replaceAll("; ", ";\n")}</td>
      <td>{t.number(cost)}</td>
    </tr>
  );
}

/** The children's rows and the edges that were glued to make the row on view. */
function MadeFrom({ host, table: { run, onView, children } }: TableProps) {
  if (children.length === 0) return null;
  const { edges } = onView.detail.interface;
  const watchGluing = (): void => {
    host.playback.seek({ ...endOf("dp"), time: 0 });
    host.look({ cluster: onView.cluster, row: onView.cell.row });
    host.playback.playTo(endOf("dp", "glue"));
  };
  const entry = ({ cluster, cell, detail }: ChildRow) =>
    detail.customers.length > 0 && (
      <li style={{ "--colour": clusterColour(host, run.hierarchy, cluster) }}>
        <Button class="link" onClick={() => host.look({ cluster, row: cell.row })}>
          {words.childRow(cell.row + 1)}
        </Button>
        <span>{wordedRow(run, onView.cluster, cell, detail)}</span>
        <span>{t.number(cell.cost)}</span>
      </li>
    );
  return (
    <div class="made-from">
      <p class="aside">{words.madeFrom(onView.cell.row + 1)}</p>
      <ul>
        {children.map(entry)}
        {edges.length > 0 && (
          <li style={{ "--colour": host.palette.accent }}>
            <span />
            <span>{words.joiningEdges(edges.length)}</span>
            <span>{t.number(edges.reduce((sum, { cost }) => sum + cost, 0))}</span>
          </li>
        )}
      </ul>
      <Button icon="play" onClick={watchGluing}>
        {words.watchGluing}
      </Button>
    </div>
  );
}
