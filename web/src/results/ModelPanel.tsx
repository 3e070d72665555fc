import type { VNode } from "preact";
import { useInstance } from "../instance";
import { valueIn } from "../reasoning/query";
import { ModelView } from "../views/model/ModelView";
import { Fetched } from "./Fetched";
import { evidence, linksToText, questionObstacle } from "./panel-support";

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
