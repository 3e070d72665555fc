export type WorldState = never;

export function readWorld(_stored: unknown): WorldState | undefined {
  return undefined;
}
