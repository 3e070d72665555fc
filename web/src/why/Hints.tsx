import type { VNode } from "preact";

export function Hints(): VNode | null {
  return null;
}
