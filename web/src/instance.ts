import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { welcome } from "./gallery/examples";
import { createReasoning, type Reasoning } from "./reasoning/reasoning";
import { Drafts } from "./state/drafts";
import { embeddedNavigation, type Navigation, PageHistory } from "./state/history";
import { Shelf } from "./state/shelf";
import { Store } from "./state/store";
import { Playground } from "./worker/client";

/** One playground. Nothing is global, so several can share a page. */
export interface Instance {
  store: Store;
  reasoning: Reasoning;
  navigation: Navigation;
  drafts: Drafts;
  /** What outlasts the visit. */
  shelf: Shelf;
}

export function createInstance(embedded: boolean): Instance {
  const store = new Store(welcome);
  const shelf = new Shelf(() => (embedded ? undefined : localStorage));
  const drafts = new Drafts(shelf);
  const navigation = embedded
    ? embeddedNavigation(store)
    : new PageHistory(store, drafts, new Shelf(() => sessionStorage));
  return { store, shelf, drafts, navigation, reasoning: createReasoning(store, new Playground()) };
}

export const InstanceContext = createContext<Instance | undefined>(undefined);

export function useInstance(): Instance {
  const instance = useContext(InstanceContext);
  if (!instance) throw new Error("useInstance needs an InstanceContext above it");
  return instance;
}
