import { renderToString } from "preact-render-to-string";
import { Page } from "./Page.jsx";

export const render = (props) => renderToString(<Page {...props} />);
