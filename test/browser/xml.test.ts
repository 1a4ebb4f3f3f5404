import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { startDevServer } from "../support/dev-server.js";
import { folderWith } from "../support/files.js";

const browser = useBrowser();

const feed = `\uFEFF<?xml version="1.0"?>\r
<feed xmlns="http://www.w3.org/2005/Atom">\r
  <entry><id>1</id><title><![CDATA[<b>One</b>]]></title><author><name>Ada</name></author></entry>\r
</feed>`;

const main = `package news {
  import xs = sx.serial.xml.*
  public function Main() {
    [State] var feed : XML = XML(Embed("feed.xml", "text/plain"))
    return <ul click&={feed.entry += <entry><id>2</id><title>Two</title><author><name>Bo</name></author></entry>; feed = feed}>
      {feed.entry.map((entry) => <li key={entry.id} title={entry.author.name}>{entry.title} by {xs::parse(entry.author, Author).name}</li>)}
    </ul>
  }
}`;

test("a feed renders, changes in place, and outlives a hot update", async () => {
  const root = folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "news.Main"`,
    "src/news/feed.xml": feed,
    "src/news/Author.sx": "package news { [XS] public class Author { public var name : string } }",
    "src/news/Main.sx": main,
  });
  const page = await browser.open((await startDevServer(root)).url);
  const rows = () => expect.poll(() => page.locator("li").allTextContents(), { timeout: 15_000 });
  await rows().toEqual(["<b>One</b> by Ada"]);
  await page.locator("li[title=Ada]").click();
  await rows().toEqual(["<b>One</b> by Ada", "Two by Bo"]);
  const file = join(root, "src/news/Main.sx");
  writeFileSync(file, readFileSync(file, "utf8").replace(" by ", " from "));
  await rows().toEqual(["<b>One</b> from Ada", "Two from Bo"]);
});
