import { failOnWarnings } from "./warnings.js";

if (typeof document !== "undefined") failOnWarnings();
