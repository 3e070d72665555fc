import type { Instance } from "../instance";
import type { ExerciseRequest } from "../protocol.gen";
import type { Call } from "../reasoning/jobs";
import type { Reply } from "../worker/client";

const workspace = { text: "" };

export function exerciseCall({ store }: Instance, exercise: ExerciseRequest): Call<"exercise"> {
  return { kind: "exercise", workspace, settings: store.settings.peek(), exercise };
}

export function send(instance: Instance, request: ExerciseRequest): Promise<Reply<"exercise">> {
  return instance.reasoning.playground.call<"exercise">(exerciseCall(instance, request));
}
