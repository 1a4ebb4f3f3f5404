// The build puts the package's code in this file's place: see scripts/inline-packages.js.
export { parseXml } from "@rgrove/parse-xml";
