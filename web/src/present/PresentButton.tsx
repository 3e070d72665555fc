import type { VNode } from "preact";
import { useInstance } from "../instance";
import { enterFullScreen } from "./full-screen";

export function PresentButton(): VNode | null {
  const { store } = useInstance();
  if (store.course.value) return null;
  const present = (): void => {
    enterFullScreen();
    store.presenting.value = true;
  };
  return (
    <button type="button" class="button quiet present-button" onClick={present}>
      Present
    </button>
  );
}
