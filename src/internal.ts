// What compiled code calls. Libraries ship compiled code, so nothing here may change or go.
export {
  setAttribute,
  setAutofocus,
  setBind,
  setClass,
  setConstraint,
  setControl,
  setControlDefault,
  setCustom,
  setDefaultValue,
  setEditable,
  setHandler,
  setInlineBind,
  setListener,
  setMarkup,
  setNamedAttribute,
  setOptionValue,
  setProperty,
} from "./tree/setters.js";
export * from "./hooks/internal.js";
export * from "./hot/index.js";
export * from "./intrinsics/internal.js";
export * from "./sx/index.js";
export { choicesOf, isChosen, setEditListener, takeChanges, takeEdits } from "./dom/two-way.js";
export { boundPath } from "./sx/paths.js";
export { withholdDeep } from "./generic/clone.js";
export { CompiledLink } from "./router/link.js";
export { serialClass, xsClass } from "./serial/sending.js";
export { component } from "./tree/component.js";
export { jsxComponent, jsxFragment, jsxTemplate, withMovableHoles } from "./tree/compiled-jsx.js";
export { dynamicNode, withKnownProps } from "./tree/dynamic-node.js";
export { inertBlueprint } from "./tree/inert-blueprint.js";
export { joinText } from "./tree/join-text.js";
export { mixedFragment as fragment, mixedTemplate as template } from "./tree/mixed-content.js";
export { template as plainTemplate } from "./tree/template.js";
export type * from "./jsx/inferred.js";
