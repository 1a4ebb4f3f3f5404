// The build inlines the library here, so that a page without a bundler has nothing more to resolve.
export { DevalueError, stringify } from "devalue";
