// In a worker: a solve that the page draws, and the details that its pictures ask for.

import { type Input, Lead } from "../../js/workers/service.js";
import {
  crossings,
  type Driving,
  type Hierarchy,
  lengths,
  type Output,
  type Portals,
  type ProofGoal,
  type RowDetail,
  type Event as SolveEvent,
  Solver,
} from "../../pkg/portal_routes.js";
import { closed } from "./edges.ts";
import { MetricShapes } from "./geometry.ts";
import { exampleIn, type Gluing, gluingOf, puzzleIn } from "./gluing.ts";

/** A level with more clusters than this gets no regions: they would be specks, and slow to send and to draw. */
const MOST_REGIONS = 450;
const MOST_THUMBNAIL_REGIONS = 80;
const DRAFT_SLICE_MS = 25;

export class ShownSolve extends MetricShapes {
  #lead: Lead | undefined;
  /** The clustering whose tables the lead keeps. */
  #hierarchy: Hierarchy | undefined;
  #portals: Portals | undefined;
  /** Builds the other clusterings. Asking the lead for one would make it drop its tables. */
  #spare: Solver | undefined;

  constructor(
    private readonly input: Input,
    private readonly driving: Driving,
  ) {
    super(input.problem);
  }

  advance(finished: object[], stop: boolean) {
    const end = performance.now() + DRAFT_SLICE_MS;
    const events = this.#leading().advance(finished, stop);
    // No one watches a draft's stages, and each message would wait for the page's thread.
    while (this.driving.draft && events.at(-1)?.kind !== "done" && performance.now() < end) {
      events.push(...this.#leading().advance([], false));
    }
    return this.#replyWith(events);
  }

  /** Runs only the stages before the DP, for a picture that needs no tables. */
  firstStages() {
    const { solver } = this.#leading();
    const outputs: Output[] = [
      { plan: solver.plan() },
      { rounded: solver.round() },
      { nets: solver.buildNets() },
      { hierarchy: solver.cluster() },
      { portals: solver.listPortals() },
    ];
    return this.#replyWith([...outputs.map((output): SolveEvent => ({ kind: "output", output })), { kind: "done" }]);
  }

  #replyWith(events: SolveEvent[]) {
    const outputs = events.flatMap((event) => (event.kind === "output" ? event.output : []));
    for (const output of outputs) {
      if ("hierarchy" in output) this.#hierarchy = output.hierarchy;
      if ("portals" in output) this.#portals = output.portals;
    }
    return { events, bends: this.bends(outputs.flatMap(walksOf)) };
  }

  polishAgain(): void {
    this.#leading().polishAgain();
  }

  prove(goal: ProofGoal): void {
    this.#leading().prove(goal);
  }

  clustering(index: number) {
    const isFirst = this.#hierarchy?.index === index;
    const hierarchy = (isFirst && this.#hierarchy) || this.#spareSolver().cluster(index);
    const levels = drawnLevels(hierarchy, isFirst ? MOST_REGIONS : MOST_THUMBNAIL_REGIONS);
    return { hierarchy, regions: this.regions(hierarchy, levels) };
  }

  table(cluster: number, first: number, count: number) {
    return this.#leading().solver.table(cluster, first, count);
  }

  row(cluster: number, row: number) {
    const detail = this.#leading().solver.row(cluster, row);
    return { ...detail, bends: this.bends(pathsOf(detail)) };
  }

  gluing(cluster: number, row: number) {
    const { solver } = this.#leading();
    const gluing = gluingOf(solver, cluster, row, solver.plan().used.complete);
    return { ...gluing, bends: this.bends(waysOf(gluing).flatMap(pathsOf)) };
  }

  example(within: number) {
    const [hierarchy, portals] = [this.#hierarchy, this.#portals];
    const example = hierarchy && portals ? exampleIn(this.#leading().solver, hierarchy, portals, within) : null;
    return { example, bends: this.bends(example ? [...waysOf(example), ...example.innerPaths].flatMap(pathsOf) : []) };
  }

  puzzle(turn: number) {
    const { example, bends } = this.example(0);
    const puzzle = example && puzzleIn(this.#leading().solver, example.cluster, turn);
    const rows = puzzle
      ? [...puzzle.ways.map(({ detail }) => detail), ...puzzle.choices.flat().map(({ detail }) => detail)]
      : [];
    return { puzzle, bends: new Map([...bends, ...this.bends(rows.flatMap(pathsOf))]) };
  }

  lengths(edges: [number, number][]) {
    return { ...lengths(this.#leading().solver, { edges }), bends: this.bends(edges) };
  }

  sizes(cluster: number) {
    return this.#leading().solver.tableSizes(cluster);
  }

  crossings(cluster: number, edges: [number, number][]) {
    const found = crossings(this.#leading().solver, cluster, { edges }).crossings;
    const walks = found.map(({ inside, portal, outside }) => [inside, portal, outside, inside]);
    return { crossings: found, bends: this.bends([...walks, ...edges]) };
  }

  override free(): void {
    super.free();
    this.#lead?.free();
    this.#spare?.free();
  }

  /** The lead is made on first use, because a problem that the solver refuses must still be drawn. */
  #leading(): Lead {
    this.#lead ??= new Lead(this.input, this.driving);
    return this.#lead;
  }

  #spareSolver(): Solver {
    if (!this.#spare) {
      this.#spare = new Solver(this.input.problem, this.input.parameters);
      this.#spare.round();
      this.#spare.buildNets();
    }
    return this.#spare;
  }
}

const pathsOf = ({ paths, finished }: RowDetail): number[][] => [...paths, ...finished.map(closed)];

const waysOf = ({ way, rival }: Gluing): RowDetail[] => (rival ? [way.detail, rival.detail] : [way.detail]);

/** Every walk that a picture of the output draws. */
function walksOf(output: Output): number[][] {
  if ("trace" in output) {
    const { routes, legs } = output.trace;
    const served = routes.map((stops) => stops.filter((stop) => stop.customer !== null));
    const whole = [...routes, ...served].map((stops) => closed(stops.map((stop) => stop.at)));
    return [...whole, ...legs.map((leg) => [leg.from, leg.to])];
  }
  const parts: object[] = Object.values(output).flat();
  return parts.flatMap((part) => ("routes" in part ? (part.routes as number[][]).map(closed) : []));
}

/** The deepest level with at most `limit` clusters, but no less than the first that has several. */
function drawnLevels({ clusters }: Hierarchy, limit: number): number {
  const counts: number[] = [];
  for (const { level } of clusters) counts[level] = (counts[level] ?? 0) + 1;
  return Math.max(
    counts.findIndex((count) => count > 1),
    counts.findLastIndex((count) => count <= limit),
  );
}
