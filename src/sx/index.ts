// The helpers that compiled `.sx` code calls. Each stands alone, so a bundle holds only those that it uses.
export { assert } from "./assert.js";
export { keptCallbacks } from "./callbacks.js";
export { bindMethods, declarerOf, holderOf } from "./classes.js";
export { answers, dictionary, filter, isIn, keysOf, valuesOf } from "./collections.js";
export {
  dictionaryType,
  entryAt,
  mapType,
  ownAt,
  ownSlot,
  pairsOf,
  recordOf,
  setOf,
  setType,
  typeAt,
} from "./entries.js";
export {
  decimalDifference,
  decimalFixed,
  decimalProduct,
  decimalQuotient,
  decimalRemainder,
  decimalSum,
  updateAt,
  type decimal,
} from "./decimals.js";
export {
  allFlags,
  castToString,
  defineVariants,
  Flags,
  sameFlags,
  Variant,
  variantOrNull,
  type FlagsLike,
} from "./enums.js";
export { implement, interfaceType, withDefaults } from "./interfaces.js";
export { defined, ifDefined, ifLoaded, loaded, whenLoaded } from "./loading.js";
export { callEquals, charsOf, classOf, partial } from "./methods.js";
export { asBigInt, bytesOf, nullable, toBigInt, toByte, toFloat, toInt, toShort, toUint } from "./numbers.js";
export { adopt, always, assign, referenceOf, unlessReference } from "./references.js";
export { fieldSlot, sink } from "./slots.js";
export { finishStore, isComponent } from "./stores.js";
export { tagType } from "./tag-types.js";
export { textOf } from "./variant-texts.js";
export { asChildren, caseFor, datasetOf, isSame, keyOf, metadataOf, sum, unlessXml } from "./xml-operators.js";
export { defineCases } from "./algebraic.js";
export { builtinType } from "./builtin-types.js";
export {
  arrayType,
  cast,
  castOrCall,
  castOrNull,
  enumType,
  literalType,
  nonNullType,
  recordType,
  tupleType,
  unionType,
} from "./types.js";
