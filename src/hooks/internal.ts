// What compiled components and hooks call.
export {};
