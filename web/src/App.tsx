import "./App.css";
import type { VNode } from "preact";
import { Notice } from "./controls/Notice";
import { KnowledgeBase } from "./editor/KnowledgeBase";
import { FileDrop } from "./header/FileDrop";
import { Header } from "./header/Header";
import { Questions } from "./questions/Questions";
import { AnswerBanner } from "./results/AnswerBanner";
import { Tabs } from "./results/Tabs";

export function App({ embedded }: { embedded: boolean }): VNode {
  return (
    <div class="app">
      {!embedded && <Header />}
      <Notice />
      <main class="app-main">
        {embedded && <h1 class="visually-hidden">Alcove</h1>}
        <div class="app-input">
          <KnowledgeBase />
          <Questions />
        </div>
        <section class="app-output" aria-label="Answer and evidence">
          <AnswerBanner />
          <Tabs />
        </section>
      </main>
      {!embedded && <FileDrop />}
    </div>
  );
}
