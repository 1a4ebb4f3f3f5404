import { h, mount } from "whack-ds";
import Table from "./Table.sx";

mount(h(Table), document.getElementById("main"));
