import { render } from "solid-js/web";
import { drive } from "../../page/driver.js";
import * as records from "./records.jsx";
import * as shapes from "./shapes.jsx";

drive({ ...records, ...shapes }, (Component, container) => render(() => <Component />, container));
