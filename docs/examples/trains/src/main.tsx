import { mount } from "whack-ds";
import { App } from "./App.js";

mount(<App />, document.body);
