import { h } from "whack-ds";
import { renderToString } from "whack-ds/server";
import Page from "./Page.sx";

export const render = (props) => renderToString(h(Page, props)).html;
