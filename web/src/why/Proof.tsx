/** The readable proof from one justification. */
export function Proof(_: { axioms: number[] }): null {
  return null;
}
