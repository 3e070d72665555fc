import type { Instance } from "../instance";

export function keepOffline(_instance: Instance): void {}
