import type { VNode } from "preact";

export function Comparison(): VNode | null {
  return null;
}
