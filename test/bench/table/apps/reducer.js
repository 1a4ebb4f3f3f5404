// The state of the React and Preact apps. A reducer gives their rows one fixed callback, so that they memoize.

export const initialState = { rows: [], selectedId: 0 };

export function reducer(state, action) {
  const { rows } = state;
  switch (action.type) {
    case "replace":
      return { ...state, rows: action.rows };
    case "append":
      return { ...state, rows: [...rows, ...action.rows] };
    case "update":
      return { ...state, rows: rows.map((row, index) => (index % 10 ? row : { ...row, label: row.label + " !!!" })) };
    case "swap":
      return rows.length < 999 ? state : { ...state, rows: rows.with(1, rows[998]).with(998, rows[1]) };
    case "select":
      return { ...state, selectedId: action.id };
    case "remove":
      return { ...state, rows: rows.filter((row) => row.id !== action.id) };
  }
}
