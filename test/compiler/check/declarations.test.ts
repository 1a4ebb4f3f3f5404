import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { emitDeclarations, type Declarations } from "../../../compiler/check/index.js";
import { loadProject } from "../../../compiler/project/index.js";
import { projectRoot } from "../../support/aliases.js";
import { folderWith } from "../../support/files.js";
import { typedProjectWith } from "./marked.js";

let declarations: Declarations;

beforeAll(() => {
  const library = typedProjectWith({
    "src/shop/hooks.sx": `import whack.ds.*
      public function useTotal() ({ total: useDerived(() => 1), loaded: useAsync(() => Promise.resolve("a")) })
      public function useCount() (useState(0))
      public const Later = lazy(() => import("./Price.sx"))
      public const Row = w.HGroup
      public const titles = XML(<a/>)..title
      public const arguments = [<b/>, "text"]
      public const { first } = { first: new shop.Till() }
      [Event(name="refund", type="shop.Sale")]
      public class BigTill extends shop.Till {}
      public const mistaken : int = "does not stop the build"`,
    "src/shop/shapes.d.ts": `export interface Shape { sides: number }`,
    "src/shop/square.ts": `import type { Shape } from "./shapes";\nexport const square: Shape = { sides: 4 };`,
  });
  declarations = emitDeclarations(loadProject(library));
});

test("they name nothing that was generated, and no file that is not published", () => {
  expect(declarations.diagnostics).toEqual([]);
  expect([...declarations.files.values()].join("").match(/.*(?:\$sx|\.sx|prelude|\/src\/).*/g)).toBeNull();
});

test("they name the types of XML", () => {
  expect([...declarations.files.values()].join("")).toMatch(/const titles: .*XMLList/);
});

test("TypeScript alone gets typed props, events and hooks from them", () => {
  const directory = folderWith({
    ...Object.fromEntries(declarations.files),
    "package.json": `{ "type": "module" }`,
    "app.tsx": `
      import { BigTill, first, Later, Row, useCount, useTotal } from "./shop/hooks.js";
      import { Care } from "./shop/Care.js";
      import { Fee } from "./shop/Fee.js";
      import { Load } from "./shop/Load.js";
      import { Parcel } from "./shop/Parcel.js";
      import { Payment } from "./shop/Payment.js";
      import { Receipt } from "./shop/Receipt.js";
      import { parse } from "whack-ds/serial";
      import { square } from "./shop/square.js";
      import Stepper from "./shop/Stepper.js";
      import { Column } from "./ui/Column.js";
      import { Picker } from "./ui/Picker.js";

      const props: Stepper.Props = { price: square.sides + useCount().value + useTotal().total.value };
      new BigTill().on("refund", (event) => event.type);
      export const right = [<Stepper {...props} />, <Picker items={[1]} show={(item) => item.toFixed()} />, <Row gap={1} />];
      export const weights: number[] = [...Parcel, Parcel.from("big"), Care.DRY.with(["upright"])].map((each) => each.valueOf());
      const load: Load<number> = [Load.Idle(), Load.Done(1), Load.Failed.Http(404)][1];
      export const status: number = load instanceof Load.Failed.Http ? load.status : Load.Done(2).data;
      export const parsed: [(Date | null | undefined)[], Payment, string] = [parse("[]", [Receipt]).map(({ paid }) => paid), parse("{}", Payment), parse("", String)];
      export const fees: number[] = [(new Fee().amount = Fee.RATE * 2), new Fee().gross];
      export const wrong = [
        // @ts-expect-error
        parse("{}", Receipt).unpaid,
        // @ts-expect-error
        Load.Done(1).data.length,
        // @ts-expect-error
        Care.DRY.with("wet"),
        // @ts-expect-error
        Parcel.BIG.heavy.length,
        // @ts-expect-error
        <Stepper price="1" />,
        // @ts-expect-error
        <Later />,
        // @ts-expect-error
        <Column gapp={1} />,
        // @ts-expect-error
        <Row gapp={1} />,
        // @ts-expect-error
        useTotal().loaded.value?.toFixed(),
        // @ts-expect-error
        first.on("sael", () => {}),
      ];`,
  });
  const program = ts.createProgram([join(directory, "app.tsx")], {
    strict: true,
    types: [],
    lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    jsxImportSource: "whack-ds",
    paths: { "whack-ds": [join(projectRoot, "src/index.ts")], "whack-ds/*": [join(projectRoot, "src/*.ts")] },
  });
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.includes("mon café"));
  const errors = own.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(own.length).toBeGreaterThan(5);
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe("");
});

test("an earlier build inside the source path is not taken for sources", () => {
  const directory = folderWith({
    "tsconfig.json": `{ "compilerOptions": { "lib": ["es5"] } }`,
    "size.sx": `public const size : int = 1`,
    "dist/size.d.ts": `export declare const size: number;`,
  });
  expect([...emitDeclarations(loadProject(directory, { sourcePath: "." })).files.keys()]).toEqual(["size.d.ts"]);
});
