import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useInstance } from "../instance";
import type { ParseTree, Range, Trace } from "../protocol.gen";
import type { Call } from "../reasoning/jobs";
import { valueIn } from "../reasoning/query";
import type { Reasoning } from "../reasoning/reasoning";
import type { Store } from "../state/store";
import { HierarchyView } from "../views/hierarchy/HierarchyView";
import { ModelView } from "../views/model/ModelView";
import { ParseTreeView } from "../views/parse-tree/ParseTreeView";
import { TableauView } from "../views/tableau/TableauView";
import { Fetched } from "./Fetched";

interface Links {
  onHover(range: Range | undefined): void;
  onSelect(range: Range): void;
}

function linksToText(store: Store): Links {
  return {
    onHover: (range) => {
      store.litText.value = range;
    },
    onSelect: (range) => store.editor?.select(range),
  };
}

function linksToQuestion(store: Store): Links {
  const light = (range: Range | undefined): void => {
    store.litQuestion.value = range;
  };
  return { onHover: light, onSelect: light };
}

function textObstacle({ analysis }: Reasoning): string | undefined {
  const reply = analysis.reply.value;
  if (reply && "failure" in reply) return reply.failure;
  return reply?.value.faulty ? "This view comes back when every line can be read." : undefined;
}

function questionObstacle(reasoning: Reasoning): string | undefined {
  const reply = reasoning.answer.value;
  if (reply && "failure" in reply) return reply.failure;
  const faulty = reply?.value.verdict === "faulty";
  return faulty ? "This view comes back when the question can be read." : textObstacle(reasoning);
}

/** Evidence is fetched after the answer, which is what the user is waiting for. */
function evidence<K extends "trace" | "model">(kind: K, reasoning: Reasoning): Call<K> | undefined {
  const answer = valueIn<"answer">(reasoning.answer.value);
  if (!answer || answer.verdict === "faulty") return undefined;
  return { kind, question: reasoning.question.value, ...reasoning.subject.value };
}

export function ParseTreePanel(): VNode {
  const { store, reasoning } = useInstance();
  const question = useComputed(() => {
    const text = reasoning.question.value.trim();
    return store.attention.value === "question" && text !== "" && text !== "consistent"
      ? reasoning.question.value
      : "";
  });
  const call = (): Call<"parseTree"> => {
    const at = question.value ? 0 : (store.cursor.value ?? 0);
    return {
      kind: "parseTree",
      question: question.value,
      range: { from: at, to: at },
      ...reasoning.subject.value,
    };
  };
  return (
    <Fetched<"parseTree"> call={call} obstacle={undefined}>
      {(tree) => <LinkedTree tree={tree} />}
    </Fetched>
  );
}

function LinkedTree({ tree }: { tree: ParseTree }): VNode {
  const { store } = useInstance();
  // Moving the cursor within an axiom fetches an equal tree, which should not be laid out anew.
  const steady = useMemo(() => tree, [JSON.stringify(tree)]);
  return tree.inQuestion ? (
    <ParseTreeView tree={steady} cursor={undefined} {...linksToQuestion(store)} />
  ) : (
    <ParseTreeView tree={steady} cursor={store.cursor.value} {...linksToText(store)} />
  );
}

export function TableauPanel(): VNode {
  const { store, reasoning } = useInstance();
  const call = (): Call<"trace"> | undefined => {
    const base = evidence("trace", reasoning);
    const test = store.test.value;
    return base && test !== undefined ? { ...base, test } : base;
  };
  return (
    <Fetched<"trace"> call={call} obstacle={questionObstacle(reasoning)}>
      {(trace) => <Stepper trace={trace} />}
    </Fetched>
  );
}

function Stepper({ trace }: { trace: Trace }): VNode {
  const { store } = useInstance();
  const links = useMemo(() => linksToText(store), [store]);
  return (
    <TableauView
      trace={trace}
      step={Math.min(store.step.value, trace.steps.length - 1)}
      onStep={(step: number) => store.update({ step })}
      onTest={(test: number) => store.update({ test, step: 0 })}
      {...links}
    />
  );
}

export function ModelPanel(): VNode {
  const { store, reasoning } = useInstance();
  const verdict = valueIn<"answer">(reasoning.answer.value)?.verdict;
  const onward = (verdict === "yes" || verdict === "no") && (
    <button type="button" class="button primary" onClick={() => store.update({ view: "tableau" })}>
      Step through the tableau
    </button>
  );
  return (
    <Fetched<"model">
      call={() => evidence("model", reasoning)}
      obstacle={questionObstacle(reasoning)}
      otherwise={onward}
    >
      {(model) => <ModelView model={model} {...linksToText(store)} />}
    </Fetched>
  );
}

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
