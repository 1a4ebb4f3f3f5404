// The arithmetic of `decimal`: it is exact on the operands' shortest decimal forms, and gives the nearest double.

declare const decimalMark: unique symbol;

/** A number, and assignable to and from one. The mark lets `whack check` follow decimals through other files. */
export type decimal = number & { readonly [decimalMark]?: true };

type Operation = (left: number, right: number) => number;

/** Far more digits than tell two doubles apart, and enough for any quotient of two doubles that ends. */
const quotientDigits = 80;

/** The digits and the power of ten of the number as it prints. */
function split(value: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent = "0"] = String(value).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** The digits of both at one power of ten. */
function aligned(left: number, right: number): [left: bigint, right: bigint, exponent: number] {
  const [leftDigits, leftExponent] = split(left);
  const [rightDigits, rightExponent] = split(right);
  const exponent = Math.min(leftExponent, rightExponent);
  return [
    leftDigits * 10n ** BigInt(leftExponent - exponent),
    rightDigits * 10n ** BigInt(rightExponent - exponent),
    exponent,
  ];
}

function nearest(digits: bigint, exponent: number): number {
  return Number(`${digits}e${exponent}`);
}

/** Whether JavaScript's operator is right: for whole numbers, zeros, infinities, and what is no number, as a string. */
function isPlain(left: number, right: number): boolean {
  if (!Number.isFinite(left) || !Number.isFinite(right) || left === 0 || right === 0) return true;
  return Number.isSafeInteger(left) && Number.isSafeInteger(right);
}

export function decimalSum(left: number, right: number): number {
  if (isPlain(left, right)) return left + right;
  const [leftDigits, rightDigits, exponent] = aligned(left, right);
  return nearest(leftDigits + rightDigits, exponent);
}

export function decimalDifference(left: number, right: number): number {
  return isPlain(left, right) ? left - right : decimalSum(left, -right);
}

export function decimalProduct(left: number, right: number): number {
  if (isPlain(left, right)) return left * right;
  const [leftDigits, leftExponent] = split(left);
  const [rightDigits, rightExponent] = split(right);
  return nearest(leftDigits * rightDigits, leftExponent + rightExponent);
}

export function decimalQuotient(left: number, right: number): number {
  if (isPlain(left, right)) return left / right;
  const [leftDigits, leftExponent] = split(left);
  const [rightDigits, rightExponent] = split(right);
  const digits = (leftDigits * 10n ** BigInt(quotientDigits)) / rightDigits;
  return nearest(digits, leftExponent - rightExponent - quotientDigits);
}

export function decimalRemainder(left: number, right: number): number {
  if (isPlain(left, right)) return left % right;
  const [leftDigits, rightDigits, exponent] = aligned(left, right);
  // A bigint has no negative zero.
  return nearest(leftDigits % rightDigits, exponent) || 0 * left;
}

/** `value.toFixed(places)`, which rounds the number as it prints, and a half away from zero. */
export function decimalFixed(value: number, places?: number): string {
  // This also checks the arguments.
  const binary = value.toFixed(places);
  if (!Number.isFinite(value) || Math.abs(value) >= 1e21) return binary;
  const kept = Math.trunc(places!) || 0;
  const [digits, exponent] = split(Math.abs(value));
  const unit = 10n ** BigInt(Math.max(0, -exponent - kept));
  const rounded = (digits * 10n ** BigInt(Math.max(0, exponent + kept)) + unit / 2n) / unit;
  const text = String(rounded).padStart(kept + 1, "0");
  return (value < 0 ? "-" : "") + (kept ? `${text.slice(0, -kept)}.${text.slice(-kept)}` : text);
}

/** `object[key] += value` in two calls, so that the old value is read before `value` is computed, and only once. */
export function updateAt(
  object: Record<PropertyKey, number>,
  key: PropertyKey,
): (operate: Operation, value: number, givesOld?: boolean) => number {
  const old = object[key];
  return (operate, value, givesOld) => {
    const result = (object[key] = operate(old, value));
    return givesOld ? old : result;
  };
}
