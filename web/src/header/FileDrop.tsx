import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Instance, useInstance } from "../instance";
import { readFile } from "../state/files";

export function openFile(
  { store, navigation }: Instance,
  files: FileList | null | undefined,
): void {
  const file = files?.[0];
  if (!file) return;
  if (files.length > 1) {
    store.notice.value = "Alcove opens one file at a time, so none of these was opened.";
    return;
  }
  readFile(file).then(
    (doc) => navigation.open(doc),
    (error: unknown) => store.refuse(error),
  );
}

/** Opens a file that is dropped anywhere on the page. */
export function FileDrop(): VNode | null {
  const instance = useInstance();
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(
        event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null),
      );
      if (event.type === "drop") openFile(instance, event.dataTransfer.files);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      document.addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [instance]);
  return over ? <div class="file-drop">Drop the file to open it</div> : null;
}
