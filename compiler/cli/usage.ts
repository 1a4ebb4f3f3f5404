import type { ParseArgsConfig } from "node:util";

/** A wrong call of the command. It exits with 2. */
export class UsageError extends Error {}

/** What follows the command's name. */
export interface Call {
  operands: string[];
  port?: string;
  open?: boolean;
  out?: string;
  define?: string[];
  lib?: boolean;
  json?: boolean;
  watch?: boolean;
  check?: boolean;
}

type OptionName = Exclude<keyof Call, "operands">;

export const options = {
  port: {
    type: "string",
    usage: "--port N",
    summary: "The port to serve on (default: the first free one from 5173, or for preview from 4173)",
  },
  open: { type: "boolean", usage: "--open", summary: "Open the app in a browser" },
  out: { type: "string", usage: "--out DIR", summary: "Write the files there, and not to standard output" },
  define: {
    type: "string",
    multiple: true,
    usage: "--define NS::NAME[=VALUE]",
    summary: "Set a configuration constant",
  },
  lib: { type: "boolean", usage: "--lib", summary: "A component library, and not an app" },
  json: { type: "boolean", usage: "--json", summary: "Print the diagnostics as a JSON array" },
  watch: { type: "boolean", usage: "--watch", summary: "Run again at each change" },
  check: { type: "boolean", usage: "--check", summary: "Write nothing, and exit with 1 if a file would change" },
} as const satisfies Record<
  OptionName,
  NonNullable<ParseArgsConfig["options"]>[string] & { usage: string; summary: string }
>;

export interface Command {
  summary: string;
  operands?: { usage: string; min: number; max: number };
  options: OptionName[];
  /** Loaded on demand, since the tools behind the commands are slow to load. It gives the exit code. */
  load(): Promise<{ default(call: Call): number | Promise<number> }>;
}

export const commands: Record<string, Command> = {
  new: {
    summary: "Make an app or a library, with a test",
    operands: { usage: "DIR", min: 1, max: 1 },
    options: ["lib"],
    load: () => import("./commands/new.js"),
  },
  run: {
    summary: "Start the dev server; on the Node runtime, run the main class",
    operands: { usage: "[-- ARGUMENT...]", min: 0, max: Infinity },
    options: ["port", "open", "define"],
    load: () => import("./commands/run.js"),
  },
  build: {
    summary: "Build the app or library into dist/",
    options: ["define"],
    load: () => import("./commands/build.js"),
  },
  preview: {
    summary: "Serve the built app in dist/, to try it before it goes to a host",
    options: ["port", "open"],
    load: () => import("./commands/preview.js"),
  },
  check: {
    summary: "Check syntax and types",
    options: ["watch", "json", "define"],
    load: () => import("./commands/check.js"),
  },
  test: {
    summary: "Run the tests, or those whose path holds a filter",
    operands: { usage: "[FILTER...]", min: 0, max: Infinity },
    options: ["watch", "define"],
    load: () => import("./commands/test.js"),
  },
  fmt: {
    summary: "Format the project's .sx files, or those at the paths",
    operands: { usage: "[PATH...]", min: 0, max: Infinity },
    options: ["check"],
    load: () => import("./commands/fmt.js"),
  },
  compile: {
    summary: "Compile .sx files to JavaScript",
    operands: { usage: "FILE...", min: 1, max: Infinity },
    options: ["out", "define"],
    load: () => import("./commands/compile.js"),
  },
  install: { summary: "Install the manifest's dependencies", options: [], load: () => import("./commands/install.js") },
  shell: {
    summary: "Install the manifest's [[shell]] commands",
    operands: { usage: "install", min: 1, max: 1 },
    options: ["define"],
    load: () => import("./commands/shell.js"),
  },
  lsp: { summary: "Start the language server, over stdio", options: [], load: () => import("./commands/lsp.js") },
};

export function generalHelp(): string {
  const rows = Object.entries(commands).map(([name, command]) => [
    `${name} ${command.operands?.usage ?? ""}`,
    command.summary,
  ]);
  const flags = [
    ["-h, --help", "Show this text, or a command's options"],
    ["-v, --version", "Show the version"],
  ];
  return `Usage: whack <command> [options]\n\nCommands:\n${columns(rows)}\n\nOptions:\n${columns(flags)}`;
}

export function commandHelp(name: string): string {
  const command = commands[name];
  const rows = command.options.map((option) => [options[option].usage, options[option].summary]);
  return `Usage: ${usageLine(name)}\n\n${command.summary}.${rows.length > 0 ? `\n\nOptions:\n${columns(rows)}` : ""}`;
}

export function usageLine(name: string): string {
  const command = commands[name];
  const flags = command.options.map((option) => `[${options[option].usage}]`);
  return ["whack", name, ...flags, command.operands?.usage ?? ""].join(" ").trimEnd();
}

function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
