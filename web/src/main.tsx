import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { App } from "./App";
import { createInstance, InstanceContext } from "./instance";
import { keepOffline } from "./offline/register";

const root = document.getElementById("alcove");
if (root) {
  const embedded = root.hasAttribute("data-embedded");
  const instance = createInstance(embedded);
  if (!embedded) keepOffline(instance);
  render(
    <InstanceContext.Provider value={instance}>
      <App embedded={embedded} />
    </InstanceContext.Provider>,
    root,
  );
}
