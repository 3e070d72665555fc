import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { WorldConcept } from "../protocol.gen";

interface Props {
  typed: string;
  extension: WorldConcept | undefined;
  onType(text: string): void;
  /** Puts the concept into the Venn diagram. */
  onChoose(): void;
}

/** A field for any concept, with its extension. */
export function ConceptPicker({ typed, extension, onType, onChoose }: Props): JSX.Element {
  const id = useId();
  return (
    <div>
      <label class="view-heading world-label" for={id}>
        Light up a concept
      </label>
      <input
        id={id}
        class="world-field formula"
        value={typed}
        placeholder="A and not B, r some C, …"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        onInput={(event) => onType(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && onChoose()}
      />
      <div aria-live="polite">
        {extension && !extension.faulty && (
          <p class="model-equation world-extension formula">
            ({extension.text})<sup>I</sup> = {extension.set}
          </p>
        )}
        {extension?.problem && <p class="view-note">{extension.problem}</p>}
      </div>
      {extension && !extension.faulty && (
        <button type="button" class="world-chip" onClick={onChoose}>
          Add to the Venn diagram
        </button>
      )}
    </div>
  );
}
