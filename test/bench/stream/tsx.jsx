import { useAsync, w } from "whack-ds";
import { renderToStream } from "whack-ds/server";

function Row({ row }) {
  return (
    <tr class="plain">
      <td class="id">{row.id}</td>
      <td class="label">
        <a href={`/orders/${row.id}`}>{row.label}</a>
      </td>
      <td class="remove">
        <button type="button">
          <span class="cross" aria-hidden="true" />
        </button>
      </td>
    </tr>
  );
}

function Part(props) {
  const rows = useAsync(() => props.load(props.part));
  return (
    <tbody>
      {rows.value?.map((row) => (
        <Row key={row.id} row={row} />
      ))}
    </tbody>
  );
}

function Page({ parts, load }) {
  return (
    <main class="orders">
      <h1>Orders</h1>
      <table>
        {parts.map((part) => (
          <w.Suspense
            key={part}
            fallback={
              <tbody>
                <tr>
                  <td>Loading</td>
                </tr>
              </tbody>
            }
          >
            <Part part={part} load={load} />
          </w.Suspense>
        ))}
      </table>
    </main>
  );
}

export const render = async (props) => (await renderToStream(<Page {...props} />)).body;
