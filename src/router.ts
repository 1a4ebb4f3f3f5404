export { Link } from "./router/link.js";
export { Router, useLeaveGuard, useRouter } from "./router/router.js";
export type { Params, Route, RouteProps, RouterHandle } from "./router/types.js";
