import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { build, type InlineConfig } from "vite";
import { expect, test, vi } from "vitest";
import { projectRoot } from "../../support/aliases.js";
import { pluginConfig, startDevServer } from "../../support/dev-server.js";
import { folderWith, scriptsIn, writeFiles, type Files } from "../../support/files.js";

async function bundled(main: string, files: Files = {}, extra: InlineConfig = {}) {
  const root = folderWith({
    "index.html": `<script type="module" src="/main.tsx"></script>`,
    "main.tsx": main,
    ...files,
  });
  vi.stubEnv("NODE_ENV", "production");
  try {
    await build(pluginConfig(root, { build: { minify: false }, ...extra }));
  } finally {
    vi.unstubAllEnvs();
  }
  return scriptsIn(join(root, "dist"));
}

const withSheets = (...texts: string[]) => `import { mount } from "whack-ds"; import { css } from "whack-ds/css";
  mount(<p click={console.log} stylesheet={[${texts.map((text) => `css\`${text}\``)}]}/>, document.body);`;

test("an app ships the code for sheets and icons only if it has one", async () => {
  const machinery = ["adoptedStyleSheets", "createObjectURL", "IntersectionObserver", "animationName", "IconUses"];
  const found = (code: string) => machinery.filter((text) => code.includes(text));
  expect(found(await bundled(withSheets("p { top: 0 }")))).toEqual(machinery);
  const inline = `import { mount } from "whack-ds"; mount(<p style={{ top: 1 }}/>, document.body);`;
  expect(found(await bundled(inline))).toEqual([]);
});

test("a sheet that several import is bundled once, through an alias too", async () => {
  const code = await bundled(
    withSheets(`@import "a.css";`, `@import "@/shared.css";`),
    { "a.css": `@import "styles/shared.css";`, "styles/shared.css": "p { content: 'shared words' }" },
    { resolve: { alias: [{ find: /^@\//, replacement: "/styles/" }] } },
  );
  expect(code.match(/shared words/g)).toHaveLength(1);
});

test("a root address follows a relative base, and one that names no file stays", async () => {
  const main = withSheets("p { background: url(/pic.svg), url(/api/avatar) }");
  const code = await bundled(main, { "public/pic.svg": "<svg/>" }, { base: "./" });
  expect(code).toMatch(/new URL\(.\.\.\/pic\.svg., import\.meta\.url\)/);
  expect(code).toContain('"/api/avatar"');
});

test.each(["tool", "tool/absent.css", "/absent.css", "app://absent.css"])(
  "a missing sheet is named: %s",
  async (name) => {
    const files = { "node_modules/tool/package.json": "{}", "node_modules/tool/index.js": "" };
    await expect(bundled(withSheets(`@import "${name}";`), files)).rejects.toThrow(
      `There is no CSS file \`${name}\`, which main.tsx names.`,
    );
  },
);

test("a package's sheet is rendered on the server", async () => {
  const root = folderWith({ "node_modules/.keep": "", "public/pic.png": "" });
  for (const name of ["open-props", "tailwindcss"])
    symlinkSync(join(projectRoot, "node_modules", name), join(root, "node_modules", name), "junction");
  writeFiles(root, {
    "entry.tsx": `import { css } from "whack-ds/css"; import { renderToString } from "whack-ds/server";
      const sheet = css\`@import "open-props"; @import "tailwindcss/preflight"; p { background: url(/pic.png) }\`;
      export const { head } = renderToString(<p stylesheet={sheet}/>);`,
  });
  const { server } = await startDevServer(root, { base: "/shop/" });
  const { head } = await server.ssrLoadModule("/entry.tsx");
  expect(head).toMatch(/--size-3:1rem[^]*tab-size:4[^]*url\("\/shop\/pic\.png"\)/);
});
