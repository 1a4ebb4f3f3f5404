import type { Booleanish, Numeric, Suggested } from "./values.js";

type Role =
  | "alert" | "alertdialog" | "application" | "article" | "banner" | "button" | "cell" | "checkbox" | "columnheader"
  | "combobox" | "complementary" | "contentinfo" | "definition" | "dialog" | "document" | "feed" | "figure" | "form"
  | "grid" | "gridcell" | "group" | "heading" | "img" | "link" | "list" | "listbox" | "listitem" | "log" | "main"
  | "marquee" | "math" | "menu" | "menubar" | "menuitem" | "menuitemcheckbox" | "menuitemradio" | "meter"
  | "navigation" | "none" | "note" | "option" | "presentation" | "progressbar" | "radio" | "radiogroup" | "region"
  | "row" | "rowgroup" | "rowheader" | "scrollbar" | "search" | "searchbox" | "separator" | "slider" | "spinbutton"
  | "status" | "switch" | "tab" | "table" | "tablist" | "tabpanel" | "term" | "textbox" | "timer" | "toolbar"
  | "tooltip" | "tree" | "treegrid" | "treeitem";

type TextName =
  | "activedescendant" | "braillelabel" | "brailleroledescription" | "colindextext" | "controls" | "describedby"
  | "description" | "details" | "errormessage" | "flowto" | "keyshortcuts" | "label" | "labelledby" | "owns"
  | "placeholder" | "relevant" | "roledescription" | "rowindextext" | "valuetext";

type FlagName =
  | "atomic" | "busy" | "disabled" | "expanded" | "hidden" | "modal" | "multiline" | "multiselectable" | "readonly"
  | "required" | "selected";

type NumberName =
  | "colcount" | "colindex" | "colspan" | "level" | "posinset" | "rowcount" | "rowindex" | "rowspan" | "setsize"
  | "valuemax" | "valuemin" | "valuenow";

export interface AriaTable
  extends Record<`aria-${TextName}`, string>,
    Record<`aria-${FlagName}`, Booleanish>,
    Record<`aria-${NumberName}`, Numeric> {
  role: Suggested<Role>;
  "aria-autocomplete": "none" | "inline" | "list" | "both";
  "aria-checked": Booleanish | "mixed";
  "aria-current": Booleanish | "page" | "step" | "location" | "date" | "time";
  "aria-haspopup": Booleanish | "menu" | "listbox" | "tree" | "grid" | "dialog";
  "aria-invalid": Booleanish | "grammar" | "spelling";
  "aria-live": "off" | "polite" | "assertive";
  "aria-orientation": "horizontal" | "vertical";
  "aria-pressed": Booleanish | "mixed";
  "aria-sort": "none" | "ascending" | "descending" | "other";
}
