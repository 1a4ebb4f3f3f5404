import { h, hydrate } from "whack-ds";
import Guestbook from "./guestbook/Guestbook.sx";

const entries = JSON.parse(document.getElementById("entries").textContent);

hydrate(h(Guestbook, { entries }), document.getElementById("app"));
