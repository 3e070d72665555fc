import type { VNode } from "preact";

export function Slips(): VNode | null {
  return null;
}
