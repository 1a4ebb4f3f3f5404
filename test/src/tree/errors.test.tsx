// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from "vitest";
import { createContext, mount, State, useContext, useEffect, useState, w } from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { show, showFailing, takeWarnings, write } from "../../support/dom.js";

function fail(message): never {
  throw new Error(message);
}

const Fragile = (props) => (props.broken ? fail("render") : <p>{props.children}</p>);
const FragileEffect = (props) => (useEffect(() => void (props.broken && fail("effect"))), (<p>{props.children}</p>));
const fallback = (error, retry) => <button click={retry}>{error.message}</button>;

// Development builds may log the component path of each error.
afterEach(() => void takeWarnings());

describe("Boundary", () => {
  describe.each([
    ["render", Fragile],
    ["effect", FragileEffect],
  ])("for an error in a %s", (message, Child) => {
    test("shows the fallback on mount, with nothing of the subtree left", () => {
      const view = show(
        <div>
          a
          <w.Boundary fallback={fallback}>
            <i />
            <b children={<Child broken />} />
            <u />
          </w.Boundary>
          z
        </div>,
      );
      expect(view.html()).toBe(`<div>a<button>${message}</button>z</div>`);
    });

    test("shows the fallback on a deep update, and retries", () => {
      const broken = new State(false);
      const Deep = () => <Child broken={broken.value}>fine</Child>;
      const view = show(<w.Boundary fallback={fallback} children={<Deep />} />);
      write(broken, true);
      fireEvent.click(view.find("button"));
      expect(view.text()).toBe(message);
      broken.value = false;
      fireEvent.click(view.find("button"));
      expect(view.html()).toBe("<p>fine</p>");
    });
  });

  test("cleans up what it replaces, and runs no effect of what never showed", () => {
    const log = [];
    const Logged = (props) =>
      useEffect(() => {
        log.push(`run ${props.name}`);
        return () => log.push(`clean ${props.name}`);
      });
    const page = (broken) => (
      <w.Boundary fallback={fallback}>
        <Logged name="old" />
        {broken && <Logged name="new" />}
        <Fragile broken={broken} />
      </w.Boundary>
    );
    show(page(false)).update(page(true));
    expect(log).toEqual(["run old", "clean old"]);
  });

  test.each([
    ["calls", () => fail("fallback")],
    ["renders", () => <Fragile broken />],
  ])("passes outward an error in what its fallback %s", (_, broken) => {
    const view = show(
      <w.Boundary fallback={() => "outer"}>
        <w.Boundary fallback={broken} children={<Fragile broken />} />
      </w.Boundary>,
    );
    expect(view.text()).toBe("outer");
  });

  test.each([undefined, null, 0, "text"])("catches a thrown %s", (thrown) => {
    const Odd = () => {
      throw thrown;
    };
    expect(show(<w.Boundary fallback={(error) => `got ${error}`} children={<Odd />} />).text()).toBe(`got ${thrown}`);
  });

  test("catches a bad tag name, a bad child and a throwing bind", () => {
    const Tag = "not a tag";
    for (const Child of [
      () => <Tag />,
      () => <p>{{ a: 1 }}</p>,
      () => <p bind={(element) => element && fail("bind")} />,
    ]) {
      expect(show(<w.Boundary fallback={() => "caught"} children={<Child />} />).html()).toBe("caught");
    }
  });

  test("shows the newest fallback", () => {
    const page = (label) => <w.Boundary fallback={() => label} children={<Fragile broken />} />;
    const view = show(page("a"));
    view.update(page("b"));
    expect(view.text()).toBe("b");
  });
});

describe("with no boundary", () => {
  test("the failed component keeps its DOM and state, its siblings update, and later updates work", () => {
    const page = (broken, text) => [text, <Fragile broken={broken}>{text}</Fragile>, text];
    const view = showFailing(page(false, "a"));
    const paragraph = view.find("p");
    view.update(page(true, "b"));
    expect([view.html(), view.errors.map(({ message }) => message)]).toEqual([
      "b<p>a</p>b",
      [expect.stringContaining("render")],
    ]);
    view.update(page(false, "c"));
    expect(view.html()).toBe("c<p>c</p>c");
    expect(view.find("p")).toBe(paragraph);
  });

  test("a component that failed on mount renders later, with the hooks that it never reached", () => {
    const broken = new State(true);
    const effect = vi.fn();
    function Late() {
      useEffect(effect, []);
      if (broken.value) fail("first");
      return useState("recovered").value;
    }
    const view = showFailing(["a", <Late />, "z"]);
    expect(effect).not.toHaveBeenCalled();
    write(broken, false);
    expect([view.text(), view.errors.length, effect.mock.calls.length]).toEqual(["arecoveredz", 1, 1]);
  });

  test("a failed render is tried again for equal props", () => {
    let broken = false;
    const Flaky = (props) => (broken ? fail("flaky") : props.text);
    const view = showFailing(<Flaky text="a" />);
    broken = true;
    view.update(<Flaky text="b" />);
    broken = false;
    view.update(<Flaky text="b" />);
    expect(view.text()).toBe("b");
  });

  test("an error in the middle of a list's update leaves a list that still updates", () => {
    const page = (ids) => (
      <ul>
        {ids.map((id) => (
          <li key={id}>{id === "bad" ? { bad: true } : id}</li>
        ))}
      </ul>
    );
    const Page = (props) => page(props.ids);
    const view = showFailing(<Page ids={["a", "b", "c"]} />);
    view.update(<Page ids={["c", "x", "bad", "y", "a"]} />);
    view.update(<Page ids={["b", "a", "y"]} />);
    expect(view.html()).toBe("<ul><li>b</li><li>a</li><li>y</li></ul>");
  });

  test("a throwing effect or cleanup skips no other", () => {
    const log = [];
    function Noisy(props) {
      useEffect(() => fail("effect"));
      useEffect(() => () => fail("cleanup"));
      useEffect(() => () => log.push(props.name));
      return <p>{props.children}</p>;
    }
    const view = showFailing(<Noisy name="parent" children={<Noisy name="child" />} />);
    view.unmount();
    expect([log.toSorted(), view.errors.length, view.html()]).toEqual([["child", "parent"], 4, ""]);
  });

  test("an `error` option that throws gets each error once, and its caller gets the throw", () => {
    const error = vi.fn((thrown) => fail(thrown.message));
    expect(() => mount(<div children={<Fragile broken />} />, document.createElement("div"), { error })).toThrow(
      "render",
    );
    expect(error).toHaveBeenCalledOnce();
  });

  test("development builds name the component path", () => {
    const Section = () => <Fragile broken />;
    const Shell = () => <Section />;
    const { errors } = showFailing(<Shell />);
    const report = [...takeWarnings(), ...errors.map((error) => error.stack)].join();
    expect(report).toMatch(/Shell\W+Section\W+Fragile/);
  });

  test("runaway recursion ends in an error that names the component", () => {
    const Endless = () => <Endless />;
    const Forking = () => [<Forking />, <Forking />];
    expect(String(showFailing(<Endless />).errors[0])).toContain("Endless");
    expect(String(showFailing(<Forking />).errors[0])).toContain("Forking");
  });
});

describe("Portal", () => {
  test("renders into the body or into `to`, follows `to`, and cleans up", () => {
    const target = document.createElement("aside");
    const page = (to, text) => <p children={<w.Portal to={to}>{[<dialog>{text}</dialog>, text]}</w.Portal>} />;
    const view = show(page(undefined, "a"));
    expect([view.html(), document.querySelector("body > dialog").textContent]).toEqual(["<p></p>", "a"]);
    view.update(page(target, "b"));
    expect([document.body.textContent, target.textContent]).toEqual(["", "bb"]);
    view.update(null);
    expect(target.childNodes).toHaveLength(0);
  });

  test("keeps contexts, handlers and the boundary", () => {
    const Tone = createContext("none");
    function Inside() {
      const broken = useState(false);
      return (
        <Fragile broken={broken.value} children={<a click={() => (broken.value = true)}>{useContext(Tone).value}</a>} />
      );
    }
    const view = show(
      <w.Boundary fallback={fallback}>
        <Tone value="warm" children={<w.Portal children={<Inside />} />} />
      </w.Boundary>,
    );
    expect(document.body.textContent).toBe("warm");
    fireEvent.click(document.querySelector("a"));
    expect([view.text(), document.body.textContent]).toEqual(["render", "render"]);
  });

  test("two that share a target keep their children apart", () => {
    const target = document.createElement("aside");
    const page = (first, second) => [
      <w.Portal to={target}>{first}</w.Portal>,
      <w.Portal to={target}>{second}</w.Portal>,
    ];
    const view = show(page([], ["x"]));
    view.update(page(["a", "b"], ["x", "y"]));
    expect(target.textContent).toBe("abxy");
    view.update(page([], ["x", "y"]));
    expect(target.textContent).toBe("xy");
  });
});
