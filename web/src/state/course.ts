export type CourseState = never;

export function readCourse(_stored: unknown): CourseState | undefined {
  return undefined;
}
