import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { App } from "./App";
import { lazy } from "./controls/lazy";
import { createInstance, InstanceContext } from "./instance";
import { keepOffline } from "./offline/register";

const EmbedPage = lazy(async () => (await import("./embed/EmbedPage")).EmbedPage);

const root = document.getElementById("alcove");
if (root?.hasAttribute("data-embedded")) {
  render(<EmbedPage />, root);
} else if (root) {
  const instance = createInstance();
  keepOffline(instance);
  render(
    <InstanceContext.Provider value={instance}>
      <App />
    </InstanceContext.Provider>,
    root,
  );
}
