import { parseArgs } from "node:util";
import { didYouMean } from "../diagnostics/index.js";
import { toolchainVersion } from "../project/toolchain.js";
import { printFailure } from "./output.js";
import { commandHelp, commands, generalHelp, options, UsageError, usageLine, type Call } from "./usage.js";

/** Runs the command, and gives its exit code: 0, 1 for a fault in the project, or 2 for a wrong call. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    printFailure(error);
    return error instanceof UsageError ? 2 : 1;
  }
}

async function dispatch([word, ...args]: string[]): Promise<number> {
  if (word === undefined) throw new UsageError(`No command was given.\n\n${generalHelp()}`);
  if (["--version", "-v", "-V"].includes(word)) return print(toolchainVersion());
  if (["--help", "-h", "help"].includes(word))
    return print(Object.hasOwn(commands, args[0]) ? commandHelp(args[0]) : generalHelp());

  const name = word === "terminal" ? "shell" : word;
  if (!Object.hasOwn(commands, name)) {
    throw new UsageError(
      `Unknown command \`${name}\`.${didYouMean(name, Object.keys(commands))} See \`whack --help\`.`,
    );
  }
  const ownArgs = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (ownArgs.includes("--help") || ownArgs.includes("-h")) return print(commandHelp(name));
  // Editors add such flags as --stdio and --clientProcessId, which the language server reads by itself.
  const call = name === "lsp" ? { operands: [] } : parseCall(name, args);
  return (await commands[name].load()).default(call);
}

function parseCall(name: string, args: string[]): Call {
  const command = commands[name];
  const known = Object.fromEntries(command.options.map((option) => [option, options[option]]));
  const wrong = (message: string): UsageError => new UsageError(`${message}\nUsage: ${usageLine(name)}`);
  const { values, positionals, tokens } = parseArgs({ args, options: known, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, token.name)) {
      throw wrong(
        `Unknown option \`${rawName}\`.${didYouMean(
          rawName,
          command.options.map((option) => `--${option}`),
        )}`,
      );
    }
    const takesValue = known[token.name].type === "string";
    if (takesValue && (!value || (!inlineValue && value.startsWith("--"))))
      throw wrong(`\`${rawName}\` needs a value.`);
    if (!takesValue && inlineValue) throw wrong(`\`${rawName}\` takes no value.`);
  }
  const { usage = "", min = 0, max = 0 } = command.operands ?? {};
  if (positionals.length < min) throw wrong(`\`whack ${name}\` needs ${usage.replace("...", "")}.`);
  if (positionals.length > max) throw wrong(`Unexpected argument \`${positionals[max]}\`.`);
  return { ...values, operands: positionals };
}

function print(text: string): number {
  console.log(text);
  return 0;
}
