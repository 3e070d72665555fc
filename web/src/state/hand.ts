export type HandState = never;

export function readHand(_stored: unknown): HandState | undefined {
  return undefined;
}
