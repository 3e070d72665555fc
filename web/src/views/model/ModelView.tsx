import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { GraphCanvas } from "../../graph/GraphCanvas";
import { fontEpoch } from "../../graph/text";
import type { Check, Model } from "../../protocol.gen";
import { AxiomLink } from "../parts/AxiomLink";
import { Capped } from "../parts/Capped";
import { SidePanel } from "../parts/SidePanel";
import { type TextLink, useHoverCleanup } from "../parts/text-link";
import { SetNotation } from "./SetNotation";
import { modelScene } from "./scene";
import "./ModelView.css";

interface Props extends TextLink {
  model: Model;
  /** What can be done with the model, shown below the graph. */
  children?: ComponentChildren;
}

/** A checked interpretation: as a graph, as sets, and axiom by axiom. */
export function ModelView({ model, children, ...link }: Props): JSX.Element {
  const scene = useMemo(() => modelScene(model), [model, fontEpoch.value]);
  const subject = scene.boxes.find((box) => box.tone === "marked") ?? scene.boxes[0];
  useHoverCleanup(link.onHover, model);
  return (
    <div class="view model">
      <div class="view-split">
        <div class="view-main">
          <p class="model-caption">{model.caption}</p>
          <GraphCanvas label="The interpretation" scene={scene} focus={subject ? [subject] : []} />
          {children}
        </div>
        <SidePanel label="Sets and checks">
          <div>
            <h2 class="view-heading">As sets</h2>
            <SetNotation model={model} />
          </div>
          {model.question && (
            <div>
              <h2 class="view-heading">The question</h2>
              <ul class="view-list">
                <Verdict check={model.question} {...link} />
              </ul>
            </div>
          )}
          {model.checks.length > 0 && (
            <div>
              <h2 class="view-heading">The axioms, checked</h2>
              <Capped items={model.checks} limit={60}>
                {(check, index) => <Verdict key={index} check={check} {...link} />}
              </Capped>
            </div>
          )}
        </SidePanel>
      </div>
    </div>
  );
}

/** An axiom with its tick or cross. */
export function Verdict({
  check,
  children,
  ...link
}: { check: Check; children?: ComponentChildren } & TextLink): JSX.Element {
  return (
    <li class={check.holds ? "model-check" : "model-check fails"}>
      <span class="model-sign" role="img" aria-label={check.holds ? "holds" : "does not hold"}>
        {check.holds ? "✓" : "✗"}
      </span>
      <AxiomLink axiom={check.axiom} {...link} />
      {children}
    </li>
  );
}
