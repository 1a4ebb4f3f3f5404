import {
  absolutePath,
  findProjectRoot,
  loadProject,
  manifestName,
  ProjectError,
  type Constants,
  type Project,
} from "../project/index.js";
import { constantName } from "../project/manifest-entries.js";
import { warnOnce } from "./output.js";
import { UsageError, type Call } from "./usage.js";

export function definedConstants({ define = [] }: Call): Constants {
  const entries = define.map((definition) => {
    const [name, ...value] = definition.split("=");
    if (!constantName.test(name)) {
      throw new UsageError(
        `--define takes a name with a namespace, as in __app__::fast=true, and not \`${definition}\`.`,
      );
    }
    return [name, value.length > 0 ? value.join("=") : true];
  });
  return Object.fromEntries(entries);
}

export function noProjectError(): ProjectError {
  return new ProjectError(
    `There is no ${manifestName} in ${absolutePath(".")} or above it. \`whack new DIR\` makes a project.`,
  );
}

/** The project around the current folder, and those of its workspace's members, each as the root of its own. */
export function loadWorkspace(directory: string, constants: Constants): Project[] {
  const project = loadProject(directory, { constants });
  return [project, ...project.members.map((member) => loadProject(member.directory, { constants }))];
}

/** The project around the current folder, once the warnings about it are shown, and the packages that a command applies to. */
export function openWorkspace(call: Call): { workspace: Project; packages: Project[] } {
  const constants = definedConstants(call);
  const directory = findProjectRoot(".");
  if (!directory) throw noProjectError();
  const projects = loadWorkspace(directory, constants);
  projects[0].warnings.forEach(warnOnce);
  return { workspace: projects[0], packages: projects.filter(({ root }) => root.manifest!.isPackage) };
}

export function openPackages(call: Call): Project[] {
  return openWorkspace(call).packages;
}
