import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { drive } from "../../page/driver.js";
import * as records from "./records.jsx";
import * as shapes from "./shapes.jsx";

drive({ ...records, ...shapes }, (Component, container) => {
  const root = createRoot(container);
  flushSync(() => root.render(<Component />));
  return () => root.unmount();
});
