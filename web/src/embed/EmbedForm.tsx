import type { VNode } from "preact";

export function EmbedForm(): VNode | null {
  return null;
}
