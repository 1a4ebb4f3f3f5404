import { h, mount } from "whack-ds";
import App from "./tracker/App.sx";

mount(h(App, { api: `${import.meta.env.BASE_URL}api/` }), document.getElementById("app")!);
