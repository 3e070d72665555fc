import type { VNode } from "preact";

export function Because(): VNode | null {
  return null;
}
