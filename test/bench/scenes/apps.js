import { join } from "node:path";
import { bundleFrom, jsxFrom, solidConfig, sxConfig } from "../lib/build.js";

/** The `.sx` sources, as if each state were declared frozen. */
async function frozenConfig() {
  const freezeStates = {
    name: "freeze-states",
    enforce: "pre",
    transform: (source, id) => (id.endsWith(".sx") ? source.replaceAll("[State]", "[State(frozen)]") : null),
  };
  return { plugins: [freezeStates, ...(await sxConfig()).plugins] };
}

export const apps = {
  sx: { title: "Whack .sx", entry: "sx/main.js", config: sxConfig },
  frozen: { title: "Whack, frozen", entry: "sx/main.js", config: frozenConfig },
  react: { title: "React 19", entry: "react/main.jsx", config: () => jsxFrom("react") },
  solid: { title: "Solid 1.9", entry: "solid/main.jsx", config: solidConfig },
};

export const bundleApp = (name, options) => bundleFrom(join(import.meta.dirname, "apps"), apps[name], options);
