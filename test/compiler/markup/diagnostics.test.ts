import { expect, test } from "vitest";
import { compile } from "whack-ds/compiler";

const definitions = "public function Part(props) {}\npublic class Plain {}\npublic const node =\n";
const diagnosticsOf = (markup: string) => compile(definitions + markup, { filename: "Main.sx" }).diagnostics;

// `¦` marks where the diagnostic must start.
test.each([
  ["<p><¦div/></p>", "warning", "`<div>` inside `<p>`"],
  ["<p><span><¦ul key={1}/></span></p>", "warning", "`<ul>` inside `<p>`"],
  ["<p><¦w:VGroup/></p>", "warning", "`<div>` inside `<p>`"],
  ["<a><div><b><¦a/></b></div></a>", "warning", "`<a>` inside `<a>`"],
  ["<div><table><tbody>¦text</tbody></table></div>", "warning", "text inside `<tbody>`"],
  ["<div><¦td/></div>", "warning", "`<td>` inside `<div>`"],
  ["<form><div><¦form/></div></form>", "warning", "`<form>` inside `<form>`"],
  ["<br>¦text</br>", "warning", "text inside `<br>`"],
  ["<svg><¦p/></svg>", "warning", "`<p>` inside `<svg>`"],
  ["<p ¦onClick={trace}/>", "warning", "`click&={…}`"],
  ["<p ¦onclick={trace} {{}}/>", "warning", "`click&={…}`"],
  ["<w:Button ¦onKeyDownCapture={trace}/>", "warning", "`capture:keydown&={…}`"],
  ["<p ¦className='a'/>", "warning", "`class="],
  ["<label ¦htmlFor='a'/>", "warning", "`for="],
  ["<p ¦ref={trace}/>", "warning", "`bind="],
  ["<p id='a' ¦id='b'/>", "error", "`id` twice"],
  ["<Part ¦children='a'>b</Part>", "error", "`children` twice"],
  ["<w:Boundary fallback={1}><w:¦fallback/></w:Boundary>", "error", "`fallback` twice"],
  ["<title><¦b/></title>", "error", "only text"],
  ["<¦Plain/>", "error", "not a component"],
  ["<w:Portal><w:to><Plain>¦text</Plain></w:to></w:Portal>", "error", "no children"],
])("%s", (marked, severity, words) => {
  expect(diagnosticsOf(marked.replace("¦", ""))).toMatchObject([
    { severity, line: 4, column: marked.indexOf("¦") + 1, message: expect.stringContaining(words) },
  ]);
});

test.each([
  "<table><caption>a</caption><col/><tr><td>{1}</td></tr> <tr/></table>",
  "<tr><td><p>a<br/>b</p></td></tr>",
  "<ul><li><ul><li/></ul></li></ul>",
  "<select><optgroup><option>a</option></optgroup></select>",
  "<svg><linearGradient/><a><title>a</title></a><foreignObject><p/></foreignObject></svg>",
  "<g><image/><clipPath><path/></clipPath></g>",
  "<math><mi>x</mi><mtext><b/></mtext></math>",
  "<html><head><title>a</title><meta/></head><body><noscript><p/></noscript></body></html>",
  "<p><template><div/></template><my-card online/></p>",
  "<Part onClick={trace} className='a'/>",
])("%s is fine", (markup) => {
  expect(diagnosticsOf(markup)).toEqual([]);
});
