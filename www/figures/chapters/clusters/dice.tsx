// Lets the user make the clustering's random choices: a new seed, or the order of the centres by clicking them.

import type { Hierarchy, Nets } from "../../../../pkg/portal_routes.js";
import { nearest } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { marks } from "../../../render/shapes.ts";
import { randomSeed, withSeed } from "../../../scene/scene.ts";
import { endOf } from "../../../scene/view.ts";
import { item } from "../../../solver/run.ts";
import { t } from "../../../text/index.ts";
import { Button, Field, NumberInput } from "../../../ui/widgets.tsx";
import type { Host, Picture, PictureRequest, Step } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { changeSettings } from "../../parts/controls.tsx";
import { legendOf } from "../../parts/legend.ts";
import { members, outlineOf, tinted, topClusters } from "../../parts/regions.ts";
import { LABEL_LIMIT, placesOf } from "../../parts/routes.ts";
import { words } from "./words.ts";

const LISTED_CENTRES = 16;
/** A numbered centre is larger than a point. */
const CENTRE_REACH = 1.6;

export function diceSteps(hierarchy: Hierarchy, nets: Nets): Step[] {
  // Use the first net with several centres to order. The first level with borders would vary with the random choices.
  const level = nets.levels.findIndex(({ size }) => size > 3);
  if (level < 0 || level === nets.levels.length - 1) return [];
  const inNet = new Set(nets.order.slice(0, item(nets.levels, level).size));
  const centres = hierarchy.order.filter((point) => inNet.has(point));
  const ids = outlineOf(hierarchy).byLevel[level] ?? topClusters(hierarchy);

  async function picture({ solve, run }: PictureRequest): Promise<Picture> {
    const carved = await solve.ask("clustering", hierarchy.index);
    const byHand = new Set(hierarchy.index === 0 ? run.scene.parameters.order : []);
    return {
      line: 0,
      legend: legendOf("region", "centre"),
      draw: (context) => [
        ...tinted(context, carved, ids),
        ...members(context, hierarchy, ids),
        ...centres.slice(0, LABEL_LIMIT).flatMap((centre, turn) => numbered(context, centre, turn, byHand.has(centre))),
      ],
      caption: () => words.dice({ level, mu: hierarchy.mu }),
      hint: () => words.hint,
      press({ at, reach, context }, host) {
        const centre = centres[nearest(placesOf(context, centres), at, CENTRE_REACH * reach) ?? -1];
        return { tap: () => centre !== undefined && putNext(host, centre) };
      },
      controls: (host) => <CentreButtons host={host} centres={centres} />,
    };
  }
  return [{ name: "dice", seconds: 1, picture }];
}

function numbered(context: Context, centre: number, turn: number, isByHand: boolean): Shape[] {
  const { accent, ink, paper } = context.palette;
  const at = item(context.points, centre);
  return [
    marks("dot", [at], 12, { fill: isByHand ? accent : paper, stroke: accent, width: 2 }),
    { kind: "label", at, text: String(turn + 1), size: 13, bold: true, fill: isByHand ? paper : ink },
  ];
}

/** Appends a centre to the order that was chosen by hand, or takes it out again. */
function putNext(host: Host, centre: number): void {
  const { order } = host.scene.parameters;
  changeSettings(host, {
    order: order.includes(centre) ? order.filter((other) => other !== centre) : [...order, centre],
  });
}

const CentreButtons = ({ host, centres }: { host: Host; centres: number[] }) =>
  centres.slice(0, LISTED_CENTRES).map((centre, turn) => (
    <Button
      key={centre}
      aria-label={words.putNext(turn + 1)}
      aria-pressed={host.scene.parameters.order.includes(centre)}
      onClick={() => putNext(host, centre)}
    >
      {turn + 1}
    </Button>
  ));

export function DiceControls({ host }: { host: Host }) {
  const setSeed = (seed: number) => host.edit(withSeed(host.scene, seed));
  return (
    <div class="controls">
      <div class="actions centres">
        {host.shown?.picture?.controls?.(host) ?? (
          <Button onClick={() => host.playback.seek(endOf("clusters", "dice"))}>{words.byHand}</Button>
        )}
      </div>
      <div class="actions">
        <Button icon="dice" onClick={() => setSeed(randomSeed())}>
          {words.newDraw}
        </Button>
        <Field label={t.controls.seed}>
          <NumberInput
            class="seed"
            value={host.scene.parameters.seed}
            min={0}
            max={2 ** 32 - 1}
            step={1}
            onChange={setSeed}
          />
        </Field>
      </div>
    </div>
  );
}
