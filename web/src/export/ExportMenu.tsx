import type { VNode } from "preact";
import { lazy } from "../controls/lazy";
import { Menu, MenuItem } from "../controls/Menu";
import { useInstance } from "../instance";
import { download } from "../state/files";

const ExportList = lazy(async () => (await import("./ExportList")).ExportList);

export function ExportMenu(): VNode {
  const { store } = useInstance();
  return (
    <Menu label="Export">
      {(close) => (
        <>
          <MenuItem
            title="Download"
            note="The axioms and questions, as a .dl file."
            onClick={() => {
              close();
              download(store.doc.peek());
            }}
          />
          {!store.course.value && <ExportList />}
        </>
      )}
    </Menu>
  );
}
