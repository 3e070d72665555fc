import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useInstance } from "../instance";
import type { ParseTree } from "../protocol.gen";
import type { Call } from "../reasoning/jobs";
import { ParseTreeView } from "../views/parse-tree/ParseTreeView";
import { Fetched } from "./Fetched";
import { linksToQuestion, linksToText } from "./panel-support";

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
