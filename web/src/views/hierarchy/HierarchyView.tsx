import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Hierarchy } from "../../protocol.gen";
import { Outline } from "../parts/Outline";
import { type Row, startingDepth, visibleRows } from "./rows";
import "../parts/view.css";
import "./HierarchyView.css";

interface Props {
  hierarchy: Hierarchy;
  onAsk(question: string): void;
}

/** The inferred class hierarchy with its instances. Choosing a row asks why it stands there. */
export function HierarchyView({ hierarchy, onAsk }: Props): JSX.Element {
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => visibleRows(hierarchy, startingDepth(hierarchy), flipped),
    [hierarchy, flipped],
  );
  const toggle = ({ key }: Row): void => {
    const next = new Set(flipped);
    if (!next.delete(key)) next.add(key);
    setFlipped(next);
  };
  if (hierarchy.inconsistent) {
    return (
      <div class="view hierarchy">
        <p class="view-lead">
          The knowledge base is inconsistent. It has no model, so every class is a subclass of every
          other and there is no hierarchy to draw.
        </p>
      </div>
    );
  }
  return (
    <div class="view hierarchy">
      <div class="view-bar">
        <p class="view-note">Choose a class or an individual to ask why it stands there.</p>
        <ul class="view-list hierarchy-legend" aria-label="Legend">
          <li>
            <span class="hierarchy-stroke" /> told
          </li>
          <li>
            <span class="hierarchy-stroke dashed" /> inferred
          </li>
          <li>
            <span class="hierarchy-sign instance" /> individual
          </li>
        </ul>
      </div>
      <Outline
        label="Classes and their instances"
        rows={rows}
        rowHeight={34}
        indent={38}
        onToggle={toggle}
        onActivate={(row) => (row.question ? onAsk(row.question) : toggle(row))}
      >
        {(row) => <Entry row={row} empty={hierarchy.unsatisfiable.length} />}
      </Outline>
    </div>
  );
}

function Entry({ row, empty }: { row: Row; empty: number }): JSX.Element {
  return (
    <>
      {row.expanded === undefined && <span class={`hierarchy-sign ${row.kind}`} />}
      <span class={`hierarchy-name formula ${row.kind}`}>{row.names.join(" ≡ ")}</span>{" "}
      {row.kind === "instance" && <span class="visually-hidden">individual </span>}
      {row.dashed && <span class="hierarchy-tag">inferred</span>}
      {row.kind === "unsatisfiable" && (
        <span class="hierarchy-tag unsatisfiable">
          {row.depth > 0 ? "unsatisfiable" : `${empty} empty ${empty > 1 ? "classes" : "class"}`}
        </span>
      )}
      {row.question && (
        <span class="hierarchy-ask formula" aria-hidden="true">
          Ask {row.question}
        </span>
      )}
    </>
  );
}
