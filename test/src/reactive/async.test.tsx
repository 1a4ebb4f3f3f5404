// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { flush, lazy, State, useAsync, useEffect, w } from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { deferred, settle, show, showFailing, takeWarnings, write } from "../../support/dom.js";

describe("useAsync", () => {
  function showLoader(deps?) {
    const runs = [];
    const results = [];
    function Loader(props) {
      const result = useAsync((signal) => {
        runs.push({ id: props.id, signal, ...deferred() });
        return runs.at(-1).promise;
      }, deps);
      results.push(result);
      return result.pending ? "pending" : (result.error?.message ?? result.value);
    }
    const view = show(<Loader id={1} />);
    return { view, runs, results, load: (id, round?) => view.update(<Loader id={id} round={round} />) };
  }

  test("is pending from the first render, then live with the value", async () => {
    const { view, runs, results } = showLoader();
    expect([view.text(), results.length]).toEqual(["pending", 1]);
    runs[0].resolve("done");
    await settle();
    expect(view.text()).toBe("done");
    expect(results[0]).toMatchObject({ value: "done", error: undefined, pending: false });
  });

  test("holds a failure, and reload clears it", async () => {
    const { view, runs, results } = showLoader();
    runs[0].reject(new Error("offline"));
    await settle();
    expect(view.text()).toBe("offline");
    const { reload } = results[0];
    reload();
    flush();
    expect(view.text()).toBe("pending");
    runs[1].resolve("back");
    await settle();
    expect([view.text(), results[0].error]).toEqual(["back", undefined]);
  });

  test("keeps the last value while a newer run is pending, and after it fails", async () => {
    const { runs, results, load } = showLoader();
    runs[0].resolve("first");
    await settle();
    load(2);
    expect(results[0]).toMatchObject({ value: "first", pending: true });
    runs[1].reject(new Error("offline"));
    await settle();
    expect(results[0]).toMatchObject({ value: "first", pending: false, error: new Error("offline") });
  });

  test.each(["resolve", "reject"])("aborts an older run, which may %s to no effect", async (outcome) => {
    const { view, runs, load } = showLoader();
    load(1, "an unread prop");
    load(2);
    expect(runs.map(({ id, signal }) => [id, signal.aborted])).toEqual([
      [1, true],
      [2, false],
    ]);
    runs[0][outcome](new Error("stale"));
    await settle();
    expect(view.text()).toBe("pending");
    runs[1].resolve("fresh");
    await settle();
    expect(view.text()).toBe("fresh");
  });

  test("aborts on unmount, and starts nothing afterwards", async () => {
    const { view, runs, results } = showLoader();
    view.unmount();
    runs[0].resolve("late");
    results[0].reload();
    await settle();
    expect([runs.length, runs[0].signal.aborted, results[0].value]).toEqual([1, true, undefined]);
  });

  test("with deps, ignores what it reads, and still reloads", () => {
    const { runs, results, load } = showLoader([]);
    load(2);
    expect(runs).toHaveLength(1);
    results[0].reload();
    flush();
    expect(runs.map(({ id }) => id)).toEqual([1, 2]);
  });

  test("takes a synchronous throw as a failure", async () => {
    const fail = () => {
      throw new Error("early");
    };
    const Loader = () => useAsync(fail).error?.message;
    const view = show(<Loader />);
    await settle();
    expect(view.text()).toBe("early");
  });

  test("follows a state, and wakes effects and memoized children that read the result", async () => {
    const query = new State("a");
    const log = [];
    const Child = (props) => props.result.value;
    function Search() {
      const result = useAsync(async () => query.value.toUpperCase());
      useEffect(() => void log.push(result.value));
      return <Child result={result} />;
    }
    const view = show(<Search />);
    await settle();
    write(query, "b");
    await settle();
    expect([view.text(), log.filter(Boolean)]).toEqual(["B", ["A", "B"]]);
  });
});

describe("lazy", () => {
  const Page = (props) => <p title={props.title}>{props.children}</p>;

  test("loads once, on first use, and shows the fallback meanwhile", async () => {
    const module = deferred();
    const load = vi.fn(() => module.promise);
    const Lazy = lazy(load, <i>wait</i>);
    expect(load).not.toHaveBeenCalled();
    const view = show([<Lazy title="a" />, <Lazy />]);
    expect(view.html()).toBe("<i>wait</i><i>wait</i>");
    view.update([<Lazy title="b">text</Lazy>, <Lazy />]);
    module.resolve({ default: Page });
    await settle();
    expect(view.html()).toBe('<p title="b">text</p><p></p>');
    expect(show(<Lazy />).html()).toBe("<p></p>");
    expect(load).toHaveBeenCalledOnce();
  });

  test("passes on new closures of a render prop", async () => {
    const Lazy = lazy(async () => ({ default: (props) => props.draw() }));
    const page = (text) => <Lazy draw={() => text} />;
    const view = show(page("a"));
    await settle();
    view.update(page("b"));
    expect(view.text()).toBe("b");
  });

  test("sends a failed load to the boundary, whose retry loads again", async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue({ default: Page });
    const Lazy = lazy(load);
    const view = show(
      <w.Boundary fallback={(error, retry) => <button click={retry}>{error.message}</button>}>
        <Lazy>loaded</Lazy>
      </w.Boundary>,
    );
    await settle();
    expect([view.text(), load.mock.calls.length]).toEqual(["offline", 1]);
    fireEvent.click(view.find("button"));
    await settle();
    expect(view.text()).toBe("loaded");
    takeWarnings();
  });

  test("says so when the module has no default export", async () => {
    const Lazy = lazy(async () => ({ Page }));
    const { errors } = showFailing(<Lazy />);
    await settle();
    takeWarnings();
    expect(errors.map(String)).toEqual([expect.stringContaining("default")]);
  });

  test("ignores a failure that comes after unmount", async () => {
    const module = deferred();
    const Lazy = lazy(() => module.promise);
    const view = show(<Lazy />);
    view.unmount();
    module.reject(new Error("late"));
    await settle();
    expect(view.errors).toEqual([]);
  });
});
