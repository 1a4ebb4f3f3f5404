export { isError, ProjectError } from "./error.js";
export * from "./files.js";
export { sourceBarrel, sourceModule, subpathOf } from "./in-place.js";
export type { Constants, Dependency } from "./manifest-entries.js";
export { manifestName, type Application, type ClassName, type Manifest, type Runtime } from "./manifest.js";
export { barrel, classImport, membersOf, publishedFiles, testFileName, type Member } from "./members.js";
export { findClass, modulePath, resourcesOf, withDependencies, type Package } from "./package.js";
export { findProjectRoot, loadProject, type Profile, type Project, type ProjectOptions } from "./project.js";
export { toolchainDirectory, toolchainVersion } from "./toolchain.js";
