import { h, mount } from "whack-ds";
import App from "./todomvc/App.sx";
import registerIcons from "./todomvc/icons/registerIcons.sx";

registerIcons();
mount(h(App), document.getElementById("app")!);
