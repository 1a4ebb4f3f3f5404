export interface Fixture {
  name: string;
  markup: string;
  /** Data, the outline that it must give, and what the controls must show. */
  steps: [data: unknown, outline: string | null, live?: unknown[]][];
  /** Set where HTML cannot say what the DOM holds. */
  clientOnly?: boolean;
}

export const components = {
  Pass: (props) => props.children,
  Show: (props) => props.value,
};

export const fixtures: Fixture[] = [
  {
    name: "attributes are removed by null, undefined and false, and empty for true",
    markup: `<label for={d} tabindex={d} />`,
    steps: [
      ["x", `<label for="x" tabindex="x"/>`],
      [0, `<label for="0" tabindex="0"/>`],
      [true, `<label for tabindex/>`],
      ["", `<label for tabindex/>`],
      [false, `<label/>`],
      [null, `<label/>`],
      [undefined, `<label/>`],
      [() => {}, `<label/>`],
    ],
  },
  {
    name: "some attributes take the words true and false",
    markup: `<p aria-busy={d} contenteditable={d} data-a={d} draggable={d} meta:b={d} spellcheck={d} />`,
    steps: [
      ...[true, false].map((word): [boolean, string] => [
        word,
        `<p${["aria-busy", "contenteditable", "data-a", "data-b", "draggable", "spellcheck"].map((name) => ` ${name}="${word}"`).join("")}/>`,
      ]),
      [null, `<p/>`],
    ],
  },
  {
    name: "other enumerated attributes take their own words, and a custom element keeps its flags",
    markup: `<form autocomplete={d} autocapitalize={d} autocorrect={d} translate={d} writingsuggestions={d}>
      <math displaystyle={d}><mo stretchy={d} largeop={d} /><munderover accent={d} accentunder={d} /></math>
      <svg focusable={d}><feConvolveMatrix preserveAlpha={d} /></svg><my-box accent={d} autocomplete={d} /></form>`,
    steps: (
      [
        [true, "on", "yes", " accent autocomplete"],
        [false, "off", "no", ""],
      ] as const
    ).map(([d, on, yes, flags]) => [
      d,
      `<form autocapitalize="${on}" autocomplete="${on}" autocorrect="${on}" translate="${yes}" writingsuggestions="${d}">` +
        `<math:math displaystyle="${d}"><math:mo largeop="${d}" stretchy="${d}"/><math:munderover accent="${d}" accentunder="${d}"/></math:math>` +
        `<svg:svg focusable="${d}"><svg:feConvolveMatrix preserveAlpha="${d}"/></svg:svg><my-box${flags}/></form>`,
    ]),
  },
  {
    name: "a name alone is true",
    markup: `<p aria-hidden draggable hidden meta:on translate />`,
    steps: [[null, `<p aria-hidden="true" data-on="true" draggable="true" hidden translate="yes"/>`]],
  },
  {
    name: "class takes strings, arrays and objects",
    markup: `<p class={d}><svg class={d} /></p>`,
    steps: [
      ["a b", `<p class="a b"><svg:svg class="a b"/></p>`],
      [["a", null, false, ["b", { c: true, d: false }]], `<p class="a b c"><svg:svg class="a b c"/></p>`],
      [{ a: false }, `<p><svg:svg/></p>`],
      [undefined, `<p><svg:svg/></p>`],
    ],
  },
  {
    name: "attr: forces an attribute",
    markup: `<my-box attr:items={d} />`,
    steps: [
      [[1, 2], `<my-box items="1,2"/>`],
      [null, `<my-box/>`],
    ],
  },
  {
    name: "a spread sets by key, wins over what is written, and removes keys that go away",
    markup: `<p id="own" title="kept" {...d} />`,
    steps: [
      [{ id: "spread", class: ["a"], "meta:x": 1 }, `<p class="a" data-x="1" id="spread" title="kept"/>`],
      [{ lang: "en", "data-x": 2, click: () => {} }, `<p data-x="2" id="own" lang="en" title="kept"/>`],
      [{ "attr:lang": "fr", title: null }, `<p id="own" lang="fr"/>`],
      [{ children: "text" }, `<p id="own" title="kept">text</p>`],
      [{ unsafeHTML: "<b></b>" }, `<p id="own" title="kept"><b/></p>`],
      [{}, `<p id="own" title="kept"/>`],
      [null, `<p id="own" title="kept"/>`],
    ],
  },
  {
    name: "unsafeHTML is markup",
    markup: `<div><p unsafeHTML={d} /><svg unsafeHTML={d && "<g></g>"} /></div>`,
    steps: [
      ["<b>a</b>&amp;", `<div><p><b>a</b>&</p><svg:svg><svg:g/></svg:svg></div>`],
      [null, `<div><p/><svg:svg/></div>`],
    ],
  },
  {
    name: "empty and adjacent texts",
    markup: `<p>{d[0]}{d[1]}-{d[2]}<Show value={d[0]} /> <b>{d[1]}</b></p>`,
    steps: [
      [["a", "b", "c"], `<p>ab-ca <b>b</b></p>`],
      [["", "", ""], `<p>- <b/></p>`],
      [[" ", 0, ["x", [null, "y"]]], `<p> 0-xy  <b>0</b></p>`],
      [[true, "<i>", []], `<p>&lt;i>- <b>&lt;i></b></p>`],
    ],
  },
  {
    name: "a child changes its kind",
    markup: `<p>({[null, "text", <i />, <b>b</b>, <><i />f</>, [<u key={1} />, <i key={2} />], <Pass><i /></Pass>, []][d]})</p>`,
    steps: ["", "text", "<i/>", "<b>b</b>", "<i/>f", "<u/><i/>", "<i/>", ""].map((inner, at) => [
      at,
      `<p>(${inner})</p>`,
    ]),
  },
  {
    name: "the namespace comes from the parent",
    markup: `<div><Pass>{d && <a />}</Pass><svg viewBox="0 0 1 1"><Pass>{d && <a><title>t</title></a>}</Pass>
      <foreignObject><Pass>{d && <a />}</Pass></foreignObject></svg><math><Pass>{d && <mi>x</mi>}</Pass></math></div>`,
    steps: [
      [false, `<div><svg:svg viewBox="0 0 1 1"><svg:foreignObject/></svg:svg><math:math/></div>`],
      [
        true,
        `<div><a/><svg:svg viewBox="0 0 1 1"><svg:a><svg:title>t</svg:title></svg:a>` +
          `<svg:foreignObject><a/></svg:foreignObject></svg:svg><math:math><math:mi>x</math:mi></math:math></div>`,
      ],
    ],
  },
  {
    name: "HTML resumes at MathML's integration points",
    markup: `<math><annotation-xml encoding="text/html"><p><br /></p><Pass><a /></Pass></annotation-xml>
      <annotation-xml encoding={d}><a /></annotation-xml><annotation-xml encoding="MathML-Content"><ci /><svg /></annotation-xml>
      <mtext><a /><mglyph /></mtext></math>`,
    steps: [
      [
        "APPLICATION/xhtml+xml",
        `<math:math><math:annotation-xml encoding="text/html"><p><br/></p><a/></math:annotation-xml>` +
          `<math:annotation-xml encoding="APPLICATION/xhtml+xml"><a/></math:annotation-xml>` +
          `<math:annotation-xml encoding="MathML-Content"><math:ci/><svg:svg/></math:annotation-xml>` +
          `<math:mtext><a/><math:mglyph/></math:mtext></math:math>`,
      ],
    ],
  },
  {
    name: "one literal serves two namespaces",
    markup: `[<a>{d}</a>].map((link) => <p>{link}<svg>{link}</svg></p>)`,
    steps: [["x", `<p><a>x</a><svg:svg><svg:a>x</svg:a></svg:svg></p>`]],
  },
  {
    name: "SVG names keep their case",
    markup: `<svg viewBox={d && "0 0 2 2"}><linearGradient gradientUnits={d} /><use xlink:href={d} /></svg>`,
    steps: [
      ["u", `<svg:svg viewBox="0 0 2 2"><svg:linearGradient gradientUnits="u"/><svg:use xlink:href="u"/></svg:svg>`],
      [null, `<svg:svg><svg:linearGradient/><svg:use/></svg:svg>`],
    ],
  },
  {
    name: "what a parser would restructure is built as written",
    clientOnly: true,
    markup: `<div><table><tr><td>{d}</td></tr></table><p><div>{d}</div></p><a><b><a>{d}</a></b></a></div>`,
    steps: ["x", "y"].map((d) => [
      d,
      `<div><table><tr><td>${d}</td></tr></table><p><div>${d}</div></p><a><b><a>${d}</a></b></a></div>`,
    ]),
  },
  {
    name: "rows and cells stand alone",
    markup: `<table><tbody>{d.map((id) => <tr key={id}><Pass><td>{id}</td></Pass></tr>)}</tbody></table>`,
    steps: [
      [[], `<table><tbody/></table>`],
      [[1, 2], `<table><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>`],
    ],
  },
  {
    name: "text-only elements hold no markers",
    markup: `<div><svg><title>a{d}b</title></svg><style>a{d}b</style><script type="text/plain">a{d}b</script><textarea>a{d}b</textarea></div>`,
    steps: ["", "&amp;>"].map((d) => [
      d,
      `<div><svg:svg><svg:title>a${d}b</svg:title></svg:svg><style>a${d}b</style><script type="text/plain">a${d}b</script><textarea>a${d}b</textarea></div>`,
      [`a${d}b`],
    ]),
  },
  {
    name: "a first newline survives",
    markup: `<div><pre>{d}</pre><pre>{""}<Show value={d} /></pre><textarea>{d}</textarea></div>`,
    steps: ["\nx", "\n\n", "x"].map((d) => [
      d,
      `<div><pre>${d}</pre><pre>${d}</pre><textarea>${d}</textarea></div>`,
      [d],
    ]),
  },
  {
    name: "a template's children go in its content",
    markup: `<template><p title={d}>{d}</p>{d && <i />}</template>`,
    steps: [
      ["x", `<template><p title="x">x</p><i/></template>`],
      [null, `<template><p/></template>`],
    ],
  },
  {
    name: "entities are decoded once, and quotes are only text",
    markup: "<p title='&amp;lt; \"'>&amp;amp; &copy; \"'`\\n $&#123;d&#125; {d}</p>",
    steps: [["&lt;", '<p title="&lt; \\"">&amp; © "\'`\\n ${d} &lt;</p>']],
  },
  {
    name: "a dynamic value",
    markup: `<form><input value={d} /><textarea value={d} /></form>`,
    steps: [
      ["a", null, ["a", "a"]],
      [0, null, ["0", "0"]],
      ["", null, ["", ""]],
      [null, null, ["", ""]],
      [undefined, null, ["", ""]],
    ],
  },
  {
    name: "a dynamic checked",
    markup: `<form><input checked={d} type="checkbox" /><input type="radio" name="r" checked={d} /><input type="radio" name="r" checked={!d} /></form>`,
    steps: [
      [true, null, [true, true, false]],
      [false, null, [false, false, true]],
      [undefined, null, [false, false, true]],
    ],
  },
  {
    name: "constraints apply before the value",
    markup: `<input value={d.value} max={d.max} min={d.min} step={0.5} type={d.type} />`,
    steps: [
      [{ type: "range", value: 150, min: 0, max: 200 }, null, ["150"]],
      [{ type: "range", value: 140, min: 0, max: 100 }, null, ["100"]],
      [{ type: "range", value: -5.5, min: -10, max: 0 }, null, ["-5.5"]],
      [{ type: "text", value: "word" }, null, ["word"]],
      [{ type: "number", value: "word" }, null, [""]],
      [{ type: "checkbox", value: "word" }, null, [false]],
    ],
  },
  {
    name: "a select's value applies after its options",
    markup: `<select value={d.value}><optgroup><Pass>{d.options.map((id) => <option value={id}>x</option>)}</Pass></optgroup></select>`,
    steps: [
      [{ value: 2, options: [1, 2, 3] }, null, [["2"]]],
      [{ value: 2, options: [2, 1] }, null, [["2"]]],
      [{ value: 4, options: [1, 2, 3, 4] }, null, [["4"]]],
      [{ value: 4, options: [] }, null, [[]]],
    ],
  },
  {
    name: "a multiple select takes an array",
    markup: `<select value={d.value} multiple={d.multiple}><option>a</option><option> {"b"} </option><option>c</option></select>`,
    steps: [
      [{ multiple: true, value: ["a", "c"] }, null, [["a", "c"]]],
      [{ multiple: true, value: [] }, null, [[]]],
      [{ multiple: false, value: "b" }, null, [["b"]]],
    ],
  },
  {
    name: "a dynamic selected",
    markup: `<select>{["a", "b", "c"].map((id) => <option key={id} selected={id === d}>{id}</option>)}</select>`,
    steps: ["a", "b", "c"].map((d) => [d, null, [[d]]]),
  },
  {
    name: "a control's value comes and goes",
    markup: `<form><input {...d.field} /><textarea {...d.area} />
      <select {...d.field}><option>a</option><option selected>b</option><option>c</option></select></form>`,
    steps: [
      [{ field: { value: "c" }, area: { value: "c" } }, null, ["c", "c", ["c"]]],
      [{ field: { value: null }, area: { children: "text" } }, null, ["", "text", ["b"]]],
      [{ field: { type: "checkbox", checked: true } }, null, [true, "", ["b"]]],
      [{}, null, ["", "", ["b"]]],
    ],
  },
  {
    name: "a property that goes away leaves no attribute",
    clientOnly: true,
    markup: `<p {...d} />`,
    steps: [
      [{ "prop:title": "a" }, `<p title="a"/>`],
      [{ title: "b" }, `<p title="b"/>`],
      [{}, `<p/>`],
    ],
  },
  {
    name: "literals are defaults",
    markup: `<form><input value="a" /><input type="checkbox" checked /><textarea value="t" /><select value="b"><option>a</option><option>b</option></select></form>`,
    steps: [[null, null, ["a", true, "t", ["b"]]]],
  },
];
