import type { VNode } from "preact";
import { lazy } from "../controls/lazy";

const Rules = lazy(async () => (await import("../rules/Rules")).Rules);

export function RulesPanel(): VNode {
  return <Rules />;
}
