import type { ComponentChildren, JSX } from "preact";
import "./view.css";

/** The column of text beside a drawing. */
export function SidePanel(props: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="view-side" aria-label={props.label} tabIndex={0}>
      {props.children}
    </section>
  );
}
