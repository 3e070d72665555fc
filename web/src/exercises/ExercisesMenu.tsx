import type { VNode } from "preact";
import { lazy } from "../controls/lazy";
import { Menu } from "../controls/Menu";

const CourseChoices = lazy(async () => (await import("./CourseChoices")).CourseChoices);

export function ExercisesMenu(): VNode {
  return <Menu label="Exercises">{(close) => <CourseChoices onOpen={close} />}</Menu>;
}
