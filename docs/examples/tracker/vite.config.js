import whack from "whack-ds/vite";

export default { plugins: [whack()] };
