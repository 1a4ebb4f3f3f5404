import { Suspense, use } from "react";
import { renderToReadableStream } from "react-dom/server";

function Row({ row }) {
  return (
    <tr className="plain">
      <td className="id">{row.id}</td>
      <td className="label">
        <a href={`/orders/${row.id}`}>{row.label}</a>
      </td>
      <td className="remove">
        <button type="button">
          <span className="cross" aria-hidden="true" />
        </button>
      </td>
    </tr>
  );
}

function Part({ rows }) {
  return (
    <tbody>
      {use(rows).map((row) => (
        <Row key={row.id} row={row} />
      ))}
    </tbody>
  );
}

function Page({ parts, load }) {
  return (
    <main className="orders">
      <h1>Orders</h1>
      <table>
        {parts.map((part) => (
          <Suspense
            key={part}
            fallback={
              <tbody>
                <tr>
                  <td>Loading</td>
                </tr>
              </tbody>
            }
          >
            <Part rows={load(part)} />
          </Suspense>
        ))}
      </table>
    </main>
  );
}

export const render = (props) => renderToReadableStream(<Page {...props} />);
