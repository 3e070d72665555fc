import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useInstance } from "../instance";
import type { Trace } from "../protocol.gen";
import type { Call } from "../reasoning/jobs";
import { TableauView } from "../views/tableau/TableauView";
import { Fetched } from "./Fetched";
import { evidence, linksToText, questionObstacle } from "./panel-support";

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
