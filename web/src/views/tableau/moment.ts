import type { Tone } from "../../graph/scene";
import type { Fact, Trace } from "../../protocol.gen";

/** The completion graph just after one step. Numbers index the trace's facts. */
export interface Moment {
  standing: readonly number[];
  /** The facts that the step is about. */
  tones: ReadonlyMap<number, Tone>;
}

export function momentAt(trace: Trace, step: number): Moment {
  const standing: number[] = [];
  for (let index = 0; ; index++) {
    const fact = trace.facts[index];
    if (!fact || fact.from > step) break;
    if (step < fact.until) standing.push(index);
  }
  const tones = new Map<number, Tone>();
  const move = trace.steps[step];
  // At the start everything is new, and marking it all would single out nothing.
  if (move && move.kind !== "start") {
    for (const fact of move.premises) tones.set(fact, move.kind === "clash" ? "clash" : "premise");
    for (const fact of move.added) tones.set(fact, "added");
  }
  return { standing, tones };
}

/** A fact as a textbook writes it, such as `x : C`. */
export function assertion({ nodes, formulas }: Trace, fact: Fact): string {
  const [node, other] = [nodes[fact.node]?.name, nodes[fact.other]?.name];
  switch (fact.kind) {
    case "concept":
      return `${node} : ${formulas[fact.formula]}`;
    case "edge":
      return `(${node}, ${other}) : ${formulas[fact.formula]}`;
    case "blocked":
      return `${node} is blocked by ${other}`;
    case "node":
      return `node ${node}`;
  }
}
