import "./Palette.css";
import type { VNode } from "preact";
import { useInstance } from "../instance";
import { paletteSigns } from "./symbols";

/** Writes a symbol wherever the user was typing: in the editor, or in a question. */
export function Palette(): VNode {
  const { store, reasoning } = useInstance();
  const insert = (symbol: string): void => {
    // An OWL syntax has no use for the symbols, but questions are always in the DL notation.
    const field =
      store.activeField?.isConnected || reasoning.inDL.peek()
        ? store.activeField
        : document.querySelector<HTMLTextAreaElement>('[aria-label="New question"]');
    if (field?.isConnected) {
      field.setRangeText(symbol, field.selectionStart, field.selectionEnd, "end");
      field.dispatchEvent(new Event("input", { bubbles: true }));
      field.focus();
    } else if (reasoning.inDL.peek()) {
      store.editor?.insert(symbol);
      store.editor?.focus();
    }
  };
  return (
    <fieldset class="palette" aria-label="Symbols">
      {paletteSigns.map(({ symbol, name, commands }) => (
        <button
          key={symbol}
          type="button"
          aria-label={`Insert ${symbol} (${name})`}
          title={`${name} — or type \\${commands[0]}`}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => insert(symbol)}
        >
          {symbol}
        </button>
      ))}
    </fieldset>
  );
}
