import { setAttribute, setClass, type Setter } from "../dom/attributes.js";
import { setAutofocus } from "../dom/autofocus.js";
import { setBind, setInlineBind } from "../dom/bindings.js";
import { setConstraint, setControl, setControlDefault } from "../dom/controls.js";
import { setDefaultValue } from "../dom/default-value.js";
import { setEditable } from "../dom/editable.js";
import { setHandler, setListener } from "../dom/listeners.js";
import { setMarkup } from "../dom/markup.js";
import { setCustom, setNamedAttribute, setProperty } from "../dom/properties.js";
import {
  constrainsValue,
  isControlProperty,
  isCustomElement,
  isDefaultValueName,
  isEditableName,
} from "../dom/rules.js";
import { setOptionValue } from "../dom/select.js";
import { setStyle } from "../styles/inline.js";
import { setStylesheet } from "../styles/sheets.js";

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
  if (name === "autofocus") return setAutofocus;
  if (isEditableName(name)) return setEditable;
  if (isDefaultValueName(tag, name)) return setDefaultValue;
  if (name.startsWith("prop:")) return setProperty;
  if (/^(attr|meta):/.test(name)) return setNamedAttribute;
  if (/^(capture|passive):/.test(name)) return setListener;
  if (isCustomElement(tag)) return setCustom;
  if (isControlProperty(tag, name)) return setControl;
  if (tag === "option" && name === "value") return setOptionValue;
  if ((tag === "input" || tag === "select") && constrainsValue(tag, name)) return setConstraint;
  return setAttribute;
}

/** The setter for a literal that cannot be a static attribute. */
export function literalSetterFor(tag: string, name: string): Setter {
  const setter = setterFor(tag, name);
  return setter === setControl ? setControlDefault : setter;
}
