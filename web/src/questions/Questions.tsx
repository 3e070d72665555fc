import "./Questions.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog";
import { useInstance } from "../instance";
import { QuestionField } from "./QuestionField";
import { QuestionRow } from "./QuestionRow";
import { TaskForm } from "./TaskForm";

export function Questions(): VNode {
  const { reasoning, display } = useInstance();
  const { questions } = reasoning;
  const editable = !display.value.readonly;
  return (
    <section class="questions">
      <div class="section-head">
        <h2>Questions</h2>
        {editable && (
          <Dialog label="What can I ask?" title="Write a question">
            {(close) => <TaskForm onDone={close} />}
          </Dialog>
        )}
      </div>
      <ul class="question-list" aria-label="Questions">
        {questions.value.map((question) => (
          <QuestionRow key={`${question.written} ${question.index}`} question={question} />
        ))}
      </ul>
      {editable && <NewQuestion />}
    </section>
  );
}

function NewQuestion(): VNode {
  const { store } = useInstance();
  const [text, setText] = useState("");
  const ask = (): void => {
    store.ask(text.trim());
    setText("");
  };
  return (
    <div class="new-question">
      <QuestionField
        label="New question"
        placeholder="Ask your own, such as A ⊑ B"
        value={text}
        onInput={setText}
        onEnter={ask}
      />
      <button type="button" class="button" onClick={ask}>
        Ask
      </button>
    </div>
  );
}
