import { describe, expect, test, vi } from "vitest";
import {
  createContext,
  lazy,
  State,
  UIComponent,
  useAsync,
  useContext,
  useDerived,
  useEffect,
  useState,
  w,
} from "whack-ds";
import { useSelector } from "whack-ds/select";
import { renderToString } from "whack-ds/server";

const html = (node, options?) => renderToString(node, options).html;

function Broken(): never {
  throw new Error("broken");
}

describe("renderToString, with no DOM", () => {
  test("runs components and hooks, but no effect, loader or bind", () => {
    const never = vi.fn();
    const store = new State({ name: "Ada" });
    const Lazy = lazy(never, "loading");
    class Card extends UIComponent {
      count = useState(2);
      constructor(props) {
        super(props);
        useEffect(never);
        const doubled = useDerived(() => this.count.value * 2);
        const name = useSelector(store, (state) => state.name);
        this.final = (
          <p bind={never} click={never}>
            {`${name} ${doubled.value} ${useAsync(never).pending} `}
            <Lazy />
          </p>
        );
      }
    }
    expect(typeof document).toBe("undefined");
    expect(renderToString(<Card />)).toEqual({ html: "<p>Ada 4 true loading</p>", head: "" });
    expect(never).not.toHaveBeenCalled();
  });

  test("shares no state or context between requests, even after a failure", async () => {
    const User = createContext("nobody");
    const store = new State(0);
    const Greeting = vi.fn(() => {
      const visits = useState(() => []);
      return `${useContext(User).value} ${visits.value.push(store.value)}`;
    });
    expect(html(<User value="Ada" children={<Greeting />} />)).toBe("Ada 1");
    expect(() => html(<User value="Bo" children={[<Greeting />, <Broken />]} />)).toThrow("broken");
    expect(html(<Greeting />)).toBe("nobody 1");
    store.value++;
    await Promise.resolve();
    expect(Greeting).toHaveBeenCalledTimes(3);
  });

  test("can be called while rendering", () => {
    const Tone = createContext("none");
    const Inner = () => <b>{useContext(Tone).value}</b>;
    const Outer = () => <p title={html(<Inner />)}>{useContext(Tone).value}</p>;
    expect(html(<Tone value="warm" children={<Outer />} />)).toBe('<p title="&lt;b&gt;none&lt;/b&gt;">warm</p>');
  });

  test("shows a boundary's fallback in place of all its children", () => {
    const page = (
      <div>
        <w.Boundary fallback={(error) => <i>{error.message}</i>}>
          <p>before</p>
          <b children={<Broken />} />
        </w.Boundary>
        <hr />
      </div>
    );
    expect(html(page)).toBe("<div><i>broken</i><hr></div>");
  });

  test("gives an error to the `error` option, and renders the rest", () => {
    const error = vi.fn();
    expect(html(["a", <Broken />, "b"], { error })).toBe("ab");
    expect(error).toHaveBeenCalledOnce();
  });

  test("reports a bad child once, inside a boundary or not", () => {
    const error = vi.fn();
    const fallback = vi.fn(() => "caught");
    const bad = <p>{{}}</p>;
    expect(html([bad, <w.Boundary fallback={fallback} children={bad} />, bad], { error })).toBe("<p></p>caught<p></p>");
    expect([error.mock.calls.length, fallback.mock.calls.length]).toEqual([2, 1]);
  });

  test("leaves no reader on a store that a nested generator read", async () => {
    const store = new State(0);
    function* items() {
      yield store.value;
    }
    const List = vi.fn(() => <p>{items()}</p>);
    expect(html(<List />)).toBe("<p>0</p>");
    store.value++;
    await Promise.resolve();
    expect(List).toHaveBeenCalledOnce();
  });

  test("takes 1,000 nested components, 200,000 siblings and a generator, and ends runaway recursion", () => {
    const Level = (props) => <b>{props.left ? <Level left={props.left - 1} /> : "end"}</b>;
    const Endless = () => [<Endless />, <Endless />];
    function* rows() {
      for (let count = 0; count < 200_000; count++) yield <br />;
    }
    expect(html(<Level left={999} />)).toBe(`${"<b>".repeat(1000)}end${"</b>".repeat(1000)}`);
    expect(html(rows())).toBe("<br>".repeat(200_000));
    expect(() => html(<Endless />)).toThrow(/Endless/);
  });

  test("writes a state that a component sets while it renders as the client would show it", () => {
    function Clamped() {
      const count = useState(9);
      if (count.value > 5) count.value = 5;
      return count.value;
    }
    expect(html(<Clamped />)).toBe("5");
  });
});
