// Where memoization by value could be slow. Each case makes its data, and returns an app with one change to make to it.
import { createContext, State, useContext, useState, type Node } from "whack-ds";

export interface Scenario {
  node: Node;
  /** Makes the change for the given step, the first being 1. */
  change(step: number, container: Element): void;
  /** Whether the page shows that step. */
  shows(step: number, container: Element): boolean;
}

interface Item {
  id: number;
  label: string;
}

const range = (length: number) => Array.from({ length }, (_, index) => index);
const makeItems = (size: number): Item[] => range(size).map((id) => ({ id, label: `item ${id}` }));
const mark = (step: number) => `[step ${step}]`;
const showsMark = (step: number, container: Element) => container.textContent.includes(mark(step));

function ListRow(props: { items: Item[]; index: number }) {
  return (
    <li>
      {props.items[props.index].label} of {props.items.length}
    </li>
  );
}

function List(props: { items: State<Item[]> }) {
  const items = props.items.value;
  return <ul>{items.map((item, index) => <ListRow key={item.id} items={items} index={index} />)}</ul>;
}

function list(size: number): Scenario {
  const items = new State(makeItems(size));
  const middle = size >> 1;
  return {
    node: <List items={items} />,
    change: (step) => (items.value = items.value.with(middle, { id: middle, label: mark(step) })),
    shows: showsMark,
  };
}

interface Branch {
  label: string;
  branches: Branch[];
}

/** Numbers the nodes as a heap does, so the tree is balanced and has exactly `size` of them. */
function makeBranch(index: number, size: number): Branch {
  const children = [1, 2, 3].map((offset) => index * 3 + offset).filter((child) => child < size);
  return { label: `node ${index}`, branches: children.map((child) => makeBranch(child, size)) };
}

function withLastLeaf(branch: Branch, label: string): Branch {
  const last = branch.branches.at(-1);
  return last ? { ...branch, branches: branch.branches.with(-1, withLastLeaf(last, label)) } : { ...branch, label };
}

function BranchView(props: { branch: Branch }) {
  return (
    <div>
      {props.branch.label}
      {props.branch.branches.map((branch) => <BranchView branch={branch} />)}
    </div>
  );
}

function tree(size: number): Scenario {
  const root = new State(makeBranch(0, size));
  const Tree = () => <BranchView branch={root.value} />;
  return { node: <Tree />, change: (step) => (root.value = withLastLeaf(root.value, mark(step))), shows: showsMark };
}

interface Customer {
  name: string;
  address: { street: string; city: string };
  orders: { total: number; tags: string[] }[];
}

function makeCustomer(index: number): Customer {
  return {
    name: `customer ${index}`,
    address: { street: `${index} High Street`, city: "Lisbon" },
    orders: range(3).map((order) => ({ total: index + order, tags: ["paid", "sent"] })),
  };
}

function CustomerRow(props: { customer: Customer }) {
  const { name, address, orders } = props.customer;
  return <li>{name}, {address.city}: {orders.length} orders</li>;
}

function Customers(props: { shop: { customers: Customer[] } }) {
  return <ul>{props.shop.customers.map((customer) => <CustomerRow key={customer.name} customer={customer} />)}</ul>;
}

function nested(size: number): Scenario {
  const state = new State({ user: { name: "admin" }, shop: { customers: range(size).map(makeCustomer) } });
  const Shop = () => <Customers shop={state.value.shop} />;
  return {
    node: <Shop />,
    change(step) {
      const { customers } = state.value.shop;
      const customer = customers[size >> 1];
      const moved = { ...customer, address: { ...customer.address, city: mark(step) } };
      state.value = { ...state.value, shop: { customers: customers.with(size >> 1, moved) } };
    },
    shows: showsMark,
  };
}

const Theme = createContext({ name: "", colors: { text: "black", paper: "white" } });

function Consumer() {
  return <span>{useContext(Theme).value.name}</span>;
}

function Consumers(props: { count: number }) {
  return <div>{range(props.count).map(() => <Consumer />)}</div>;
}

function context(size: number): Scenario {
  const name = new State("");
  const Themed = () => (
    <Theme value={{ name: name.value, colors: { text: "black", paper: "white" } }}>
      <Consumers count={size} />
    </Theme>
  );
  return {
    node: <Themed />,
    change: (step) => (name.value = mark(step)),
    shows: (step, container) => container.textContent === mark(step).repeat(size),
  };
}

function Labels(props: { items: Item[] }) {
  return <ul>{props.items.map((item) => <li key={item.id}>{item.label}</li>)}</ul>;
}

function StoredLabels(props: { items: State<Item[]> }) {
  return <Labels items={props.items.value} />;
}

/** One component owns the text and the large state. It hands down the state itself, or the array in it. */
function typingWith(size: number, show: (items: State<Item[]>) => Node): Scenario {
  const initial = makeItems(size);
  function Editor() {
    const items = useState(initial);
    const text = useState("");
    return (
      <div>
        <input value={text.value} input={(event) => (text.value = event.currentTarget.value)} />
        <output>{text.value} beside {items.value.length} items</output>
        {show(items)}
      </div>
    );
  }
  return {
    node: <Editor />,
    change(step, container) {
      const input = container.querySelector("input")!;
      input.value = mark(step);
      input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },
    shows: (step, container) => showsMark(step, container.querySelector("output")!),
  };
}

export const scenarios: Record<string, (size: number) => Scenario> = {
  list,
  tree,
  nested,
  context,
  typing: (size) => typingWith(size, (items) => <StoredLabels items={items} />),
  passing: (size) => typingWith(size, (items) => <Labels items={items.value} />),
};
