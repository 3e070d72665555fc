import type { VNode } from "preact";
import { lazy } from "../controls/lazy";

const Why = lazy(async () => (await import("../why/Why")).Why);

export function WhyPanel(): VNode {
  return <Why />;
}
