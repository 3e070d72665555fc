import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useInstance } from "../instance";
import type { Call } from "../reasoning/jobs";
import { HierarchyView } from "../views/hierarchy/HierarchyView";
import { Fetched } from "./Fetched";
import { textObstacle } from "./panel-support";

export function HierarchyPanel(): VNode {
  const { store, reasoning } = useInstance();
  const due = useComputed(() => reasoning.readable.value && reasoning.answers.value.size > 0);
  const call = (): Call<"hierarchy"> | undefined =>
    due.value ? { kind: "hierarchy", ...reasoning.subject.value } : undefined;
  const ask = (question: string): void => {
    store.ask(question);
    store.update({ view: "tableau" });
  };
  return (
    <Fetched<"hierarchy"> call={call} obstacle={textObstacle(reasoning)}>
      {(hierarchy) => <HierarchyView hierarchy={hierarchy} onAsk={ask} />}
    </Fetched>
  );
}
