import { h, hydrate, mount } from "whack-ds";
import App from "./tracker/App.sx";

const container = document.getElementById("app")!;
const start = container.hasChildNodes() ? hydrate : mount;
start(h(App, { api: `${import.meta.env.BASE_URL}api/` }), container);
