import { expect, test } from "vitest";
import { compileFile, problemsIn, traces } from "./run.js";

const xml = `const x = XML('<r><a>9</a><b>10</b><c>1999-12</c><d>2000-01</d><n>9007199254740993</n></r>');`;
const flags = "[Flags] enum F { const A, B }\n";
const json = "import js = sx.serial.json.*\n";
const xs = "import xs = sx.serial.xml.*\n";
const attempt = (code) => `try { ${code} } catch (e) { trace(e.message.slice(0, 21)) }`;

traces({
  "XML is ordered as numbers, or else as text": [
    `${xml} trace(x.a < x.b, x.a >= x.b, x.c < x.d, x.a + "1", BigInt(x.n))`,
    ...[true, false, true, "91", 9007199254740993n],
  ],
  "a dictionary takes any key": [
    `const m : Map.<string, int> = {}
    for each (const w in ["a", "constructor", "__proto__", "__proto__"]) m[w] = (m[w] ?? 0) + 1
    const k = "toString"
    trace(m[k], m?.[k]?.length, m["valueOf"], JSON.stringify(m))
    m[k] ??= 5; m[k]++; m[k] += 1; [m["valueOf"]] = [2]
    for each (const w in ["__proto__", "constructor"]) delete m[w]
    trace(JSON.stringify(m))`,
    ...[undefined, undefined, undefined, '{"a":1,"constructor":1,"__proto__":2}', '{"a":1,"toString":7,"valueOf":2}'],
  ],
  "a dictionary of lists": [
    `const m = new Map.<string, [int]>(); const k = "constructor"; (m[k] ??= []).push(1); m[k].push(2); m[k][0] = 3; trace(m[k])`,
    [3, 2],
  ],
  "toFixed of a decimal": [
    `var none : decimal? = null
    trace((1.005m).toFixed(2), (-2.675m).toFixed(2), (9.995m).toFixed(2), (0.5m).toFixed(), (1e-7m).toFixed(8), (12m).toFixed(1), none?.toFixed(1), (1.005).toFixed(2))`,
    ...["1.01", "-2.68", "10.00", "1", "0.00000010", "12.0", undefined, "1.00"],
  ],
  "the items of a declared list in callbacks": [
    `const a : [decimal] = [0.1, 0.2]; const rows : [{ price : decimal }] = [{ price: 0.1 }]
    trace(a.reduce((s, x) => s + x, 0), rows.filter((r) => true).map((r) => r.price * 3))`,
    ...[0.3, [0.3]],
  ],
  "flags are read as JSON.stringify writes them": [
    `${json}${flags} trace(String(js::parse(JSON.stringify(F(**)), F)), String(js::parse('""', F))); ${attempt(`js::parse('"a,z"', F)`)}`,
    ...["a,b", "", "(root): expected an a"],
  ],
  "a decimal is not rounded when it is read": [
    `${json}${xs}[Serial] [XS] class P { var p : decimal }
    trace(js::parse('{"p":"0012.50000000000000000000"}', P).p, xs::parse("<P><p> +.5 </p></P>", P).p)
    ${attempt(`js::parse('{"p":"12345678901234567.89"}', P)`)}
    ${attempt(`xs::parse("<P><p>1e-400</p></P>", P)`)}`,
    ...[12.5, 0.5, "p: expected a decimal", "p: expected a decimal"],
  ],
  "the dates of RSS": [
    `${xs} for each (const d in ["Tue, 10 Jun 2003 04:00:00 GMT", "9 Jun 03 23:00 EST", "Tue, 10 Jun 2003 09:30:00 +0530", "30 Feb 2003 04:00 Z"])
      try { trace(xs::parse("<d>" + d + "</d>", Date).toJSON()) } catch (e) { trace(e.name) }`,
    ...[...Array(3).fill("2003-06-10T04:00:00.000Z"), "TypeError"],
  ],
});

test.each([
  [`${xml} trace(x.a ? 1 : 2, x.@id ?? "", !x..a)`, ["always-true x.a", "always-true x.@id", "always-true x..a"]],
  [`${flags}function f(a : F, b) { if (b && a) trace(); return a || b }`, ["always-true a", "always-true a"]],
  [`${xml} const l = x.a.filter((i) => true); trace(\`\${l.length}\`)`, ["xml-length length"]],
  [`${xml} x.a.forEach(trace); x.a.slice(1).map(String)`, ["xml-method forEach", "xml-method slice"]],
  [`function f(list : XMLList) (list.slice(0, 10))`, ["xml-method slice"]],
  [
    `const m = new Map.<string, int>(); trace(m.size, m.has("size"))`,
    ["dictionary-member size", "dictionary-member has"],
  ],
  [`enum S { type In(n : int) } const LIMIT = 5; if (let In(LIMIT) = S.In(1)) trace()`, ["constant-pattern LIMIT"]],
  [`${xml} var l : XMLList; if (x.a[0] || x.parent() || l || x?.a) trace(x.a.slice(1), x.length, x.a.length())`, []],
  [
    `${flags}function f(a : F?, p : { b? : F }, m : Map.<string, F>, c : F = null) (a ?? p.b ?? m.k ?? m["j"] ?? c ?? 1)`,
    [],
  ],
  [`const m : Map.<string, int> = { size: 1 }; function f(q : Map.<string, *>) (m.size + q.size + q.get())`, []],
])("the warnings of %s", (source, expected) => {
  expect(problemsIn(source)).toEqual(expected);
});

test("a bare name as a case suggests the variant's pattern", () => {
  const source = "enum S { type Out() } switch type (S.Out()) { case (Out) {} }";
  expect(compileFile({ "a.sx": source }, "a.sx").diagnostics[0].message).toContain("`Out()`");
});
