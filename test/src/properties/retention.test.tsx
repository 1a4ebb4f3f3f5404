// @vitest-environment jsdom
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import {
  createContext,
  derived,
  effect,
  flush,
  mount,
  State,
  useAsync,
  useBindable,
  useContext,
  useDerived,
  useEffect,
  useState,
  w,
} from "whack-ds";
import { useSelector } from "whack-ds/select";
import { renderToString } from "whack-ds/server";
import { settle, show } from "../../support/dom.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const store = new State({ count: 0 });
const Session = createContext(null);
let watched: WeakRef<object>[] = [];

function Subscriber(props) {
  const payload = useState(() => ({ list: [{}] }));
  const element = useBindable(null);
  const session = useContext(Session);
  const total = useDerived(() => store.value.count + payload.value.list.length);
  useSelector(store, (state) => state.count);
  useAsync(() => (void store.value, Promise.race([])));
  useEffect(() => {
    void [store.value, session.value, props.data, props.act()];
    watched.push(new WeakRef(element.value));
  });
  watched.push(new WeakRef(payload.value), new WeakRef(props.data));
  return (
    <p bind={element} click={() => payload.value}>
      {total.value + store.value.count + session.value}
      <w.Portal>{props.draw()}</w.Portal>
    </p>
  );
}

const Holder = (props) => props.open.value && <Subscriber data={{ nested: {} }} act={props.act} draw={props.act} />;
const subscriber = () => <Subscriber data={{ nested: {} }} act={() => 1} draw={() => 1} />;

async function survivors(cycles, cycle) {
  watched = [];
  for (let count = 0; count < cycles; count++) cycle();
  expect(watched.length).toBeGreaterThanOrEqual(cycles * 2);
  let alive = watched.length;
  // While V8 optimizes a function on another thread, it holds that function's variables. A leak outlasts the wait.
  for (let round = 0; alive > 0 && round < 50; round++) {
    await settle();
    if (round > 0) await new Promise((resolve) => setTimeout(resolve, 100));
    collectGarbage();
    alive = watched.filter((reference) => reference.deref()).length;
  }
  return alive;
}

test("10,000 mounts and unmounts under a long-lived store and context retain nothing", async () => {
  const open = new State(false);
  show(<Session value="s" children={<Holder open={open} act={() => 1} />} />);
  const retained = await survivors(10_000, () => {
    open.value = true;
    flush();
    open.value = false;
    flush();
  });
  expect(retained).toBe(0);
});

test("roots that come and go in one container retain nothing", async () => {
  const container = document.createElement("div");
  expect(await survivors(200, () => mount(subscriber(), container).unmount())).toBe(0);
});

test("server requests retain nothing", async () => {
  expect(await survivors(200, () => renderToString(subscriber()))).toBe(0);
});

test("the handle of an unmounted root keeps nothing of its tree", async () => {
  const handles = [];
  const retained = await survivors(50, () => {
    handles.push(mount(<Session value="s" children={subscriber()} />, document.createElement("div")));
    handles.at(-1).unmount();
  });
  expect([retained, handles.length]).toEqual([0, 50]);
});

test("a derived value that nothing holds is freed, though its store lives on", async () => {
  const retained = await survivors(50, () => {
    const inner = derived(() => [store.value.count]);
    const outer = derived(() => [inner.value]);
    effect(() => void watched.push(new WeakRef(inner.value), new WeakRef(outer.value))).remove();
  });
  expect(retained).toBe(0);
});
