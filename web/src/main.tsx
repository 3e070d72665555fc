import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { App } from "./App";
import { createInstance, InstanceContext } from "./instance";

const root = document.getElementById("alcove");
if (root) {
  const embedded = root.hasAttribute("data-embedded");
  render(
    <InstanceContext.Provider value={createInstance(embedded)}>
      <App embedded={embedded} />
    </InstanceContext.Provider>,
    root,
  );
}
