import { h, mount } from "whack-ds";
import { drive } from "../../page/driver.js";
import * as records from "./records.sx";
import * as shapes from "./shapes.sx";

drive({ ...records, ...shapes }, (component, container) => {
  const root = mount(h(component), container);
  return () => root.unmount();
});
