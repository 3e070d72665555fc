import type { VNode } from "preact";

export function Why(): VNode | null {
  return null;
}
