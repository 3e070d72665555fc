import type { VNode } from "preact";

export function CoursePage(): VNode | null {
  return null;
}
