// A worker's wasm objects for each solve, made when first needed.

import * as wasm from "../../pkg/portal_routes.js";
import type { Problem, Scene } from "./run.ts";

interface Session {
  scene: Scene;
  geometry?: wasm.Geometry;
  solver?: wasm.Solver;
  /** The clustering that the DP runs on. */
  hierarchy?: wasm.Hierarchy;
  /** For the other clusterings: a solver that is asked for one drops the tables that it has. */
  spare?: wasm.Solver;
  lab?: wasm.Lab;
  sentEdges: Set<number>;
}

const sessions = new Map<number, Session>();

export function session(id: number): Session {
  const found = sessions.get(id);
  if (!found) throw new Error("the session is closed");
  return found;
}

export function solver(id: number): wasm.Solver {
  const own = session(id);
  own.solver ??= new wasm.Solver(own.scene.problem, own.scene.parameters);
  return own.solver;
}

export function spare(id: number): wasm.Solver {
  const own = session(id);
  if (!own.spare) {
    own.spare = new wasm.Solver(own.scene.problem, own.scene.parameters);
    own.spare.round();
    own.spare.buildNets();
  }
  return own.spare;
}

export function geometry(id: number): wasm.Geometry {
  const own = session(id);
  own.geometry ??= new wasm.Geometry(own.scene.problem);
  return own.geometry;
}

export function open(id: number, scene: Scene): void {
  sessions.set(id, { scene, sentEdges: new Set() });
}

export function close(id: number): void {
  const own = sessions.get(id);
  for (const object of [own?.solver, own?.spare, own?.geometry, own?.lab]) object?.free();
  sessions.delete(id);
}

/** For one question about a problem that has no session. */
export function withGeometry<T>(problem: Problem, ask: (own: wasm.Geometry) => T): T {
  const own = new wasm.Geometry(problem);
  try {
    return ask(own);
  } finally {
    own.free();
  }
}
