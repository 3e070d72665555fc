import type { ComponentChildren, JSX } from "preact";
import type { Model, WorldEdit } from "../protocol.gen";
import { Chip } from "./Chip";

interface Props {
  model: Model;
  individuals: readonly string[];
  element: number;
  role: string | undefined;
  onRole(role: string | undefined): void;
  onEdit(edit: WorldEdit): void;
  onRemove(): void;
}

/** All that can be changed about one element. */
export function Inspector(props: Props): JSX.Element {
  const { model, individuals, element, role, onEdit } = props;
  const own = model.elements[element]?.name ?? "";
  const pairs = model.roles.find((each) => each.name === role)?.pairs ?? [];
  const edit = (action: WorldEdit["action"], name: string, ...others: string[]): void =>
    onEdit({ action, name, elements: [own, ...others] });
  return (
    <>
      <Row label="Element">
        <input
          key={own}
          class="world-field world-name formula"
          aria-label="Name of the element"
          defaultValue={own}
          spellcheck={false}
          autocapitalize="off"
          onChange={(event) => edit("rename", event.currentTarget.value)}
        />
        <button type="button" class="world-chip" onClick={props.onRemove}>
          Remove
        </button>
      </Row>
      {model.concepts.length > 0 && (
        <Row label="Is in">
          {model.concepts.map(({ name, members }) => (
            <Chip
              key={name}
              name={name}
              on={members.includes(element)}
              onClick={() => edit("toggle", name)}
            />
          ))}
        </Row>
      )}
      {model.roles.length > 0 && (
        <Row label="Edges">
          {model.roles.map(({ name }) => (
            <Chip
              key={name}
              name={name}
              on={name === role}
              onClick={() => props.onRole(name === role ? undefined : name)}
            />
          ))}
        </Row>
      )}
      {/* The row keeps its place, so that choosing a role moves nothing under the pointer. */}
      {role === undefined && model.roles.length > 0 && (
        <Row label="Lead to">
          <span class="view-note">Choose a role to add or remove its edges.</span>
        </Row>
      )}
      {role !== undefined && (
        <Row label="Lead to">
          {model.elements.map(({ name }, target) => (
            <Chip
              key={name}
              name={name}
              on={pairs.some(([from, to]) => from === element && to === target)}
              onClick={() => edit("toggle", role, name)}
            />
          ))}
          <span class="view-note">or click one on the graph</span>
        </Row>
      )}
      {individuals.length > 0 && (
        <Row label="Named">
          {individuals.map((name) => (
            <Chip
              key={name}
              name={name}
              on={model.individuals.some((each) => each.name === name && each.element === element)}
              onClick={() => edit("assign", name)}
            />
          ))}
        </Row>
      )}
    </>
  );
}

function Row({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot be a cell of the row.
    <div class="world-row" role="group" aria-label={label}>
      <span class="view-heading">{label}</span>
      <div class="world-chips">{children}</div>
    </div>
  );
}
