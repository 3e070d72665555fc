import "./Header.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog";
import { Icon } from "../controls/Icon";
import { lazy } from "../controls/lazy";
import { ExercisesMenu } from "../exercises/ExercisesMenu";
import { ExportMenu } from "../export/ExportMenu";
import { Gallery } from "../gallery/Gallery";
import { PresentButton } from "../present/PresentButton";
import { FileMenu } from "./FileMenu";
import { Help } from "./Help";
import { ShareForm } from "./ShareForm";
import { ThemeButton } from "./ThemeButton";

const EmbedForm = lazy(async () => (await import("../embed/EmbedForm")).EmbedForm);

export function Header(): VNode {
  const [unfolded, setUnfolded] = useState(false);
  return (
    <header class="header">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <rect width="32" height="32" rx="7" />
          <path d="M23 8H10v11h13M9 24h14" />
        </svg>
        Alcove
      </h1>
      <nav aria-label="Documents">
        <Gallery />
        <ExercisesMenu />
        <FileMenu />
        <Dialog label="Share" title="Share this page">
          {() => <ShareForm />}
        </Dialog>
        <button
          type="button"
          class="button quiet header-fold"
          aria-label="More"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          <Icon name="pending" />
        </button>
        <div class="header-more">
          <ExportMenu />
          <Dialog label="Embed" title="Embed in a course page">
            {() => <EmbedForm />}
          </Dialog>
          <PresentButton />
        </div>
      </nav>
      <div class="header-aside">
        <ThemeButton />
        <Dialog label="Help" title="The notation">
          {() => <Help />}
        </Dialog>
      </div>
    </header>
  );
}
