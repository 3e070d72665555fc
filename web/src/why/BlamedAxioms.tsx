import type { VNode } from "preact";
import { useInstance } from "../instance";
import type { BlamedAxiom } from "../protocol.gen";
import { linksToText } from "../results/panel-support";
import { AxiomLink } from "../views/parts/AxiomLink";
import { Capped } from "../views/parts/Capped";

/** Axioms that lead to their lines, with the parts that play no role dimmed. */
export function BlamedAxioms({ axioms }: { axioms: BlamedAxiom[] }): VNode {
  const links = linksToText(useInstance().store);
  return (
    <Capped items={axioms} limit={30}>
      {({ axiom, index, stretches, note, source }) => (
        <li key={index}>
          <AxiomLink axiom={axiom} {...links}>
            {stretches.map(({ text, unused }, at) =>
              unused ? (
                <span key={at} class="unused" title="This part plays no role">
                  {text}
                </span>
              ) : (
                text
              ),
            )}
            {note && <span class="why-aside"> {note}</span>}
            {source && <span class="why-aside"> from {source}</span>}
          </AxiomLink>
        </li>
      )}
    </Capped>
  );
}
