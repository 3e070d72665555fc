import "./App.css";
import type { VNode } from "preact";
import { lazy } from "./controls/lazy";
import { Notice } from "./controls/Notice";
import { KnowledgeBase } from "./editor/KnowledgeBase";
import { FileDrop } from "./header/FileDrop";
import { Header } from "./header/Header";
import { useInstance } from "./instance";
import { Questions } from "./questions/Questions";
import { AnswerBanner } from "./results/AnswerBanner";
import { Tabs } from "./results/Tabs";

const CoursePage = lazy(async () => (await import("./exercises/CoursePage")).CoursePage);
const Presenter = lazy(async () => (await import("./present/Presenter")).Presenter);

export function App({ embedded }: { embedded: boolean }): VNode {
  const { store } = useInstance();
  if (store.presenting.value) return <Presenter />;
  return (
    <div class="app">
      {!embedded && <Header />}
      <Notice />
      {store.course.value ? <CoursePage /> : <Workbench embedded={embedded} />}
      {!embedded && <FileDrop />}
    </div>
  );
}

function Workbench({ embedded }: { embedded: boolean }): VNode {
  return (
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
  );
}
