// What the compiler benchmark compiles. Every name carries a number, so that no two components are the same text.

/** A class component of about 60 lines, with state, handlers, a keyed list and a class with plain logic. */
export function component(n) {
  return `
/** Keeps the totals of basket ${n}. */
class Ledger${n} {
    private var entries : [Line${n}] = []

    public function add(line : Line${n}) : void {
        if (line.amount <= 0 || line in entries) return
        entries = [...entries, line]
    }

    public function get total() : double {
        var sum : double = 0
        for each (const line in entries) {
            sum += line.amount * line.price
        }
        return Math.round(sum * 100) / 100
    }
}

type Line${n} = tap { id : uint, title : string, amount : int, price : double }

function Row${n}(props : tap { line : Line${n}, remove : function(uint):void }) {
    return (
        <li class={props.line.amount > ${n} ? "many" : "few"}>
            <span class="title-${n}">{props.line.title}</span>
            <button type="button" click&={props.remove(props.line.id)}>Remove</button>
        </li>
    )
}

public class Basket${n} extends whack.ds.UIComponent {
    [State] var lines : [Line${n}] = []
    [State] var title : string = ""
    [Bindable] var field : org.w3.web.Input? = null

    public function Basket${n}(props : tap { heading : string }) {
        super()
        const ledger = new Ledger${n}()
        for each (const line in lines) ledger.add(line)
        whack.ds.useEffect(function() {
            field?.focus()
        }, [])
        final = (
            <section class="basket-${n}">
                <h2>{props.heading}</h2>
                <form submit&={event.preventDefault(); add()}>
                    <input bind={field} value={title} input&={title = field!.value}/>
                </form>
                <ul>
                    {lines.map(line => <Row${n} key={line.id} line={line} remove={remove}/>)}
                </ul>
                <p>{lines.length} items, <strong>{ledger.total.toFixed(2)}</strong> in all</p>
            </section>
        )
    }

    private function add() : void {
        lines = [...lines, { id: lines.length + 1, title: \`\${title.trim()} #${n}\`, amount: 1, price: 2.5 }]
        title = ""
    }

    private function remove(id : uint) : void {
        lines = lines.filter(line => line.id != id)
    }
}
`;
}

/** The same with layout tags, `s:` styles and a sheet, which goes through the CSS compiler. */
export function styledComponent(n) {
  const sheet = `<w:Style tint={props.tint}><![CDATA[
                    root { padding: ${n}px; borderRadius: 4px }
                    h2 { color: param(tint); margin: 0 }
                ]]></w:Style>`;
  return component(n)
    .replace(/<section (.*)>/, `<w:VGroup $1 gap={8} s:maxWidth={${n}}>\n                ${sheet}`)
    .replace("</section>", "</w:VGroup>");
}

const repeated = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join("");

/** Single files that grow with `scale`, each in a way that has made some compiler quadratic. */
export const growingFiles = {
  Components: (scale) => repeated(100 * scale, component),
  "An operator chain": (scale) => `public function sum(a) (a${repeated(20_000 * scale, (n) => ` + ${n}`)})`,
  "A call chain": (scale) => `public function chain(a) (a${repeated(10_000 * scale, (n) => `\n  .step(${n})`)})`,
  "An else if chain": (scale) =>
    `public function pick(a) { if (!a) return 0${repeated(5000 * scale, (n) => `\n  else if (a == ${n}) return "${n}"`)} }`,
  "Variables in one block": (scale) =>
    `public function many(a) {${repeated(5000 * scale, (n) => `\n  var a = a + ${n}`)}\n  return a }`,
  "Siblings in one literal": (scale) =>
    `public function List(props) (<ul>${repeated(3000 * scale, (n) => `\n  <li id="item-${n}">{props.x}</li>`)}</ul>)`,
};
