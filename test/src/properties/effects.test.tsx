// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { flush, mount, State, useBindable, useEffect, w } from "whack-ds";

const plans = (depth) =>
  fc.uniqueArray(
    fc.record({
      key: fc.nat(3),
      trouble: fc.constantFrom("none", "none", "none", "render", "effect", "cleanup", "write", "flush"),
      wrapper: fc.constantFrom("none", "element", "boundary", "portal"),
      children: depth ? plans(depth - 1) : fc.constant([]),
    }),
    { maxLength: 3, selector: ({ key }) => key },
  );

const steps = fc.array(fc.oneof(plans(2), fc.constantFrom("write", "retry")), { maxLength: 6 });

test("every effect that ran is cleaned up exactly once, also when some throw", () => {
  const property = fc.property(steps, (sequence) => {
    const shared = new State(0);
    const failure = new Error("planned");
    const runs = [];
    const retries = [];
    const strayErrors = [];

    function Planned(props) {
      const { trouble, children } = props.plan;
      for (const deps of [undefined, [], "*"]) {
        const held = useBindable({}).value;
        useEffect(() => {
          expect(held.run?.cleanups ?? 1, "the last run's cleanups").toBe(1);
          if (trouble === "effect" && !deps) throw failure;
          if (shared.value % 3 && trouble === "write") shared.value++;
          if (trouble === "flush") flush();
          const run = (held.run = { cleanups: 0 });
          runs.push(run);
          return () => {
            run.cleanups++;
            if (trouble === "cleanup") throw failure;
          };
        }, deps);
      }
      if (trouble === "render" && shared.value % 2 === 0) throw failure;
      return list(children);
    }

    function fallback(error, retry) {
      if (error !== failure) strayErrors.push(error);
      retries.push(retry);
      return "failed";
    }

    const wrappers = { none: (props) => props.children, element: "div", boundary: w.Boundary, portal: w.Portal };
    const list = (items) =>
      items.map((plan) => {
        const Wrapper = wrappers[plan.wrapper];
        return <Wrapper key={plan.key} fallback={fallback} children={<Planned plan={plan} />} />;
      });

    const root = mount(null, document.body, { error: (error) => error === failure || strayErrors.push(error) });
    for (const step of sequence) {
      if (step === "write") shared.value++;
      else if (step === "retry") for (const retry of retries.splice(0)) retry();
      else root.update(list(step));
      flush();
    }
    root.unmount();
    expect(strayErrors).toEqual([]);
    expect(runs.filter(({ cleanups }) => cleanups !== 1)).toEqual([]);
    expect(document.body.childNodes).toHaveLength(0);
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) });
});
