import type { VNode } from "preact";

export function Rules(): VNode | null {
  return null;
}
