import { renderToString } from "whack-ds/server";
import { Page } from "./Page.jsx";

export const render = (props) => renderToString(<Page {...props} />).html;
