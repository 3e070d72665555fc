import "./Gallery.css";
import type { VNode } from "preact";
import { Menu, MenuItem } from "../controls/Menu";
import { useInstance } from "../instance";
import { gallery } from "./examples";

export function Gallery(): VNode {
  const { navigation } = useInstance();
  return (
    <Menu label="Examples">
      {(close) => (
        <div class="gallery">
          {gallery.map(({ heading, examples }) => (
            <section key={heading}>
              <h2>{heading}</h2>
              {examples.map(({ title, note, doc }) => (
                <MenuItem
                  key={title}
                  title={title}
                  note={note}
                  onClick={() => {
                    close();
                    navigation.open(doc);
                  }}
                />
              ))}
            </section>
          ))}
        </div>
      )}
    </Menu>
  );
}
