import { h } from "whack-ds";
import { renderToStream } from "whack-ds/server";
import Page from "./Page.sx";

export const render = async (props) => (await renderToStream(h(Page, props))).body;
