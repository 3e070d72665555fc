import type { VNode } from "preact";

export function Presenter(): VNode | null {
  return null;
}
