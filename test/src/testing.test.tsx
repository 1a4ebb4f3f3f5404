// @vitest-environment jsdom
import { afterEach, expect, test, vi } from "vitest";
import { useAsync, useEffect, useState, w } from "whack-ds";
import { cleanup, fireEvent, render, screen, waitFor, within } from "whack-ds/testing";

afterEach(cleanup);

function Counter(props) {
  const count = useState(0);
  return <button click={() => count.value++}>{`${props.label} ${count.value}`}</button>;
}

test("render gives the container, update, unmount and bound queries, and fireEvent flushes", () => {
  const { container, update, unmount, getByRole } = render(<Counter label="a" />);
  fireEvent.click(getByRole("button"));
  fireEvent(screen.getByText("a 1"), new MouseEvent("click"));
  update(<Counter label="b" />);
  expect(within(container).getByRole("button").textContent).toBe("b 2");
  unmount();
  expect(container.textContent).toBe("");
});

test("fireEvent returns false for a cancelled event", () => {
  render(<a click={(event) => event.preventDefault()}>link</a>);
  expect(fireEvent.click(screen.getByText("link"))).toBe(false);
});

test("queries find what a portal holds, and waitFor sees later renders", async () => {
  const Late = () => <w.Portal children={<p>{useAsync(async () => "arrived").value}</p>} />;
  const { getByText } = render(<Late />);
  expect((await waitFor(() => getByText("arrived"))).parentNode).toBe(document.body);
});

test("cleanup unmounts every root while it is still connected, and empties the body", () => {
  const cleaned = vi.fn();
  const Probe = () => useEffect(() => () => cleaned(document.body.children.length));
  render(<Probe />);
  render(<Probe />);
  cleanup();
  expect([cleaned.mock.calls, document.body.innerHTML]).toEqual([[[2], [1]], ""]);
});
