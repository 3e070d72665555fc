import type { VNode } from "preact";

export function PresentButton(): VNode | null {
  return null;
}
