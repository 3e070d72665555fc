import type { VNode } from "preact";

export function Readings(): VNode | null {
  return null;
}
