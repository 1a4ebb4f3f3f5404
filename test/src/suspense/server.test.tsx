import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { createContext, lazy, State, useAsync, useContext, useId, w } from "whack-ds";
import { Router, useRouter } from "whack-ds/router";
import { renderToStream, renderToString, renderToStringAsync } from "whack-ds/server";
import { projectRoot } from "../../support/aliases.js";
import { writeFiles } from "../../support/files.js";
import { sample } from "../../support/samples.js";

const tick = () => new Promise((resolve) => setTimeout(resolve));
const never = () => new Promise(() => {});
const bare = (html: string) => html.replace(/<!--.*?-->/gs, "");
const waiting = (children) => <w.Suspense fallback="wait">{children}</w.Suspense>;
const textOf = (body) => new Response(body).text();

function Data(props: { load; children? }) {
  const data = useAsync(props.load);
  return (
    <p>
      {`${data.error ?? data.value}`}
      {props.children}
    </p>
  );
}

test("renderToString starts no load, and shows the fallback only for one", () => {
  const load = vi.fn();
  expect(bare(renderToString([waiting(<Data load={load} />), waiting(<b />)]).html)).toBe("wait<b></b>");
  expect(load).not.toHaveBeenCalled();
});

test("renderToStringAsync waits for loads that depend on each other, and for none outside a Suspense", async () => {
  const Late = lazy(async () => () => <Data load={async () => "late"} />, "…");
  function Chain() {
    const user = useAsync(async () => ({ id: 7 }));
    const posts = useAsync(async () => `posts of ${user.value!.id}`);
    useAsync(() => 1, "*");
    return [posts.value, <Late />];
  }
  const { html } = await renderToStringAsync([<Data load={never} />, waiting(<Chain />)]);
  expect(bare(html)).toBe("<p>undefined</p>posts of 7<p>late</p>");
  expect(renderToString(<Late />).html).toBe("…");
});

test("ids and the HTML do not depend on the order in which loads end", async () => {
  const Field = () => <input id={useId()} />;
  const page = (delays) =>
    waiting(
      delays.map((ms) => (
        <Data load={() => new Promise((end) => setTimeout(end, ms, 1))}>
          <Field />
          {waiting(<Field />)}
        </Data>
      )),
    );
  const [one, other] = await Promise.all([renderToStringAsync(page([0, 9])), renderToStringAsync(page([9, 0]))]);
  expect(one.html).toBe(other.html);
  expect(new Set(one.html.match(/id="[^"]+"/g)).size).toBe(4);
});

test("status, redirect and head count what is decided after a load", async () => {
  function Page() {
    const router = useRouter();
    const name = useAsync(async () => router.params.name);
    if (name.value === "old") router.navigate("/new");
    return (
      <w.Head>
        <title>{name.value}</title>
      </w.Head>
    );
  }
  const routes = [
    { path: ":name", component: Page, status: 203 },
    { path: "moved", redirect: "/new" },
  ];
  const app = (url) => [
    waiting(<Router routes={routes} url={url} />),
    <w.Head>
      <title>Site</title>
    </w.Head>,
  ];
  expect(await renderToStringAsync(app("/a"))).toMatchObject({
    status: 203,
    head: expect.stringContaining("<title>a<"),
  });
  expect((await renderToStringAsync(app("/old"))).redirect).toBe("/new");
  expect(await renderToStream(app("/a"))).toMatchObject({ status: 203, head: expect.stringContaining("Site") });
  expect((await renderToStream(app("/moved"))).redirect).toBe("/new");
});

const renderers = {
  renderToStringAsync: async (node, options?) => (await renderToStringAsync(node, options)).html,
  renderToStream: async (node, options?) => textOf((await renderToStream(node, options)).body),
};

for (const [name, render] of Object.entries(renderers)) {
  test(`${name}: an error reaches the option and never the page, and cancels the part's other loads`, async () => {
    const secret = new Error("secret");
    const Throws = () => {
      throw secret;
    };
    const errors: unknown[] = [];
    let signal;
    const html = await render(
      [
        waiting([
          <Data load={() => Promise.reject(secret)} />,
          waiting(<Data load={(given) => ((signal = given), never())} />),
        ]),
        waiting(
          <Data load={tick}>
            <w.Boundary fallback={String}>
              <Throws />
            </w.Boundary>
          </Data>,
        ),
        waiting(<Data load={async () => "fine"} />),
      ],
      { error: (error) => errors.push(error) },
    );
    expect(errors).toEqual([secret, secret]);
    expect(html).not.toContain("secret");
    expect(html).toContain("<p>fine</p>");
    expect(signal.aborted).toBe(true);
    await expect(render(<Throws />)).rejects.toBe(secret);
  });

  test(`${name}: a result that cannot be sent is an error that names the component`, async () => {
    const error = vi.fn();
    const Profile = () => useAsync(async () => ({ name: "Ada", save() {} })).value?.name;
    expect(await render(waiting(<Profile />), { error })).not.toContain("Ada");
    expect(error.mock.calls[0][0].message).toMatch(/useAsync in Profile .* at value\.save/);
  });

  test(`${name}: an abort cancels a load that never ends, and keeps what is finished`, async () => {
    const controller = new AbortController();
    const load = vi.fn(never);
    const page = [waiting(<Data load={load} />), waiting(<Data load={async () => "fine"} />)];
    const html = render(page, { signal: controller.signal });
    await tick();
    controller.abort();
    expect(await html).toMatch(/wait.*<p>fine<\/p>/s);
    expect(load.mock.calls[0][0].aborted).toBe(true);
    expect(bare(await render(page, { signal: controller.signal }))).toBe("waitwait");
    expect(load).toHaveBeenCalledOnce();
  });

  test(`${name}: concurrent requests share nothing`, async () => {
    const User = createContext(0);
    function Greeting() {
      const user = useContext(User);
      const name = useAsync(() => new Promise((end) => setTimeout(end, user.value % 7, `user-${user.value}`)));
      return <Data load={async () => name.value} />;
    }
    const pages = await Promise.all(
      Array.from({ length: 50 }, (_, id) => render(<User value={id}>{waiting(<Greeting />)}</User>)),
    );
    pages.forEach((html, id) => expect([...new Set(html.match(/user-\d+/g))]).toEqual([`user-${id}`]));
  });
}

test("a slow reader holds the rendering up, and then gets everything", async () => {
  let written = 0;
  const Large = () => (written++, "x".repeat(40_000));
  const { body } = await renderToStream(
    Array.from({ length: 20 }, () =>
      waiting(
        <Data load={async () => 1}>
          <Large />
        </Data>,
      ),
    ),
  );
  await tick();
  expect(written).toBe(2);
  expect((await textOf(body)).match(/x{40000}/g)).toHaveLength(20);
});

test("nothing of a request is kept, however it ends", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const store = new State(0);
  const lasting = new AbortController();
  const signals: AbortSignal[] = [];
  const Reader = (props) => [store.value, props.children];
  const request = async (load, end) => {
    const data = {};
    const controller = end === "abort" ? new AbortController() : lasting;
    const Page = () => useAsync((signal) => (signals.push(signal), store.value, load())).pending;
    const node = (
      <Reader data={data}>
        {waiting(
          <Reader>
            <Page />
          </Reader>,
        )}
      </Reader>
    );
    const { body } = await renderToStream(node, { signal: controller.signal, error() {} });
    if (end === "abort") controller.abort();
    else if (end === "disconnect") await body.cancel();
    else if (end === "read") await textOf(body);
    return new WeakRef(data);
  };
  const kept = [
    await request(tick, "read"),
    await request(tick, "unread"),
    await request(() => Promise.reject(1), "read"),
    await request(never, "abort"),
    await request(never, "disconnect"),
  ];
  await tick();
  await tick();
  // The reason of an abort holds a stack, and so the objects on it.
  expect(signals.splice(0).map(({ aborted }) => aborted)).toEqual(Array(5).fill(true));
  collect();
  expect(kept.map((reference) => reference.deref())).toEqual(Array(5).fill(undefined));
});

test("a Suspense that a boundary of the shell gives up loads nothing, and one that it keeps is waited for", async () => {
  const load = vi.fn(async () => "fine");
  const Throws = () => {
    throw new Error("no");
  };
  const guarded = (extra) => (
    <w.Boundary fallback={() => "caught"}>
      {waiting(<Data load={load} />)}
      {extra}
    </w.Boundary>
  );
  expect(bare((await renderToStringAsync([guarded(<Throws />), guarded(null)])).html)).toBe("caught<p>fine</p>");
  expect(load).toHaveBeenCalledOnce();
});

test("the manual's server sends the shell, the client's script and then the parts", async () => {
  const folder = join(projectRoot, ".scratch", `${basename(inject("runFolder"))}-stream`);
  writeFiles(folder, { "respond.tsx": sample("docs/server.md", "function respond") });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { respond } = await import(/* @vite-ignore */ join(folder, "respond.tsx"));
  const server = createServer((_, response) => respond(waiting(<Data load={async () => "fine"} />), response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const response = await fetch(`http://127.0.0.1:${server.address().port}`);
  expect(await response.text()).toMatch(/^<!doctype.*wait.*client\.js.*<p>fine<\/p>.*<\/body>$/s);
});
