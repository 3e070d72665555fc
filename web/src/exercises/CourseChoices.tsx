import type { VNode } from "preact";
import { MenuItem } from "../controls/Menu";
import { useInstance } from "../instance";
import { courseDoc } from "../state/files";
import { firstCourse, starterCourse } from "./courses";

export function CourseChoices({ onOpen }: { onOpen(): void }): VNode {
  const { store, navigation } = useInstance();
  const course = store.course.value;
  const open = (source: string, editing: boolean): void => {
    onOpen();
    navigation.open(courseDoc(source, editing));
  };
  return (
    <>
      <MenuItem
        title="A first course in ALC"
        note="Ten exercises, marked as you go."
        onClick={() => open(firstCourse, false)}
      />
      <h2>For lecturers</h2>
      <MenuItem
        title="Write exercises"
        note="Fill in a form, and get a link."
        onClick={() => open(starterCourse(), true)}
      />
      {course && !course.editing && (
        <MenuItem
          title="Edit these exercises"
          note="Shows their solutions."
          onClick={() => open(course.source, true)}
        />
      )}
    </>
  );
}
