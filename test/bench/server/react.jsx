import { renderToString } from "react-dom/server";
import { Page } from "./ReactPage.jsx";

export const render = (props) => renderToString(<Page {...props} />);
