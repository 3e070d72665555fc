import type { VNode } from "preact";

export function ExercisesMenu(): VNode | null {
  return null;
}
