import { setAttribute, setClass, type Setter } from "../dom/attributes.js";
import { setBind, setInlineBind } from "../dom/bindings.js";
import { setConstraint, setControl, setControlDefault } from "../dom/controls.js";
import { setHandler, setListener } from "../dom/listeners.js";
import { setMarkup } from "../dom/markup.js";
import { setCustom, setNamedAttribute, setProperty } from "../dom/properties.js";
import { constrainsValue, isControlProperty, isCustomElement } from "../dom/rules.js";
import { setStyle } from "../styles/inline.js";
import { setStylesheet } from "../styles/sheets.js";

export {
  setAttribute,
  setBind,
  setClass,
  setConstraint,
  setControl,
  setControlDefault,
  setCustom,
  setHandler,
  setInlineBind,
  setListener,
  setMarkup,
  setNamedAttribute,
  setProperty,
  setStyle,
  setStylesheet,
  type Setter,
};

/** The one rule for what an attribute does. `h` asks at run time and the compiler ahead of it. */
export function setterFor(tag: string, name: string): Setter {
  if (name === "class") return setClass;
  if (name === "style") return setStyle as Setter;
  if (name === "stylesheet") return setStylesheet as Setter;
  if (name === "bind") return setBind;
  if (name === "unsafeHTML") return setMarkup;
  if (name.startsWith("prop:")) return setProperty;
  if (/^(attr|meta):/.test(name)) return setNamedAttribute;
  if (/^(capture|passive):/.test(name)) return setListener;
  if (isCustomElement(tag)) return setCustom;
  if (isControlProperty(tag, name)) return setControl;
  if ((tag === "input" || tag === "select") && constrainsValue(name)) return setConstraint;
  return setAttribute;
}

/** The setter for a literal that cannot be a static attribute. */
export function literalSetterFor(tag: string, name: string): Setter {
  const setter = setterFor(tag, name);
  return setter === setControl ? setControlDefault : setter;
}
