// The same components in both languages. Each uses the one before it, so that every file imports another.

const packageOf = (index) => `p${Math.floor(index / 25)}`;

export function sxComponent(index) {
  const child = index === 0 ? "" : `<Card${index - 1} title={props.title} items={props.items} picked&={trace(event)}/>`;
  const text = `package ${packageOf(index)} {
    import whack.ds.*
    import org.w3.web.Input
    ${index === 0 ? "" : `import ${packageOf(index - 1)}.Card${index - 1}`}

    public class Card${index} extends UIComponent {
        [State] var count : int = ${index}
        [State] var text : string = ""
        [Bindable] var field : Input? = null

        public function Card${index}(props : Props) {
            super(props)
            useEffect(function() { if (count > 3) field!.focus() })
            final = (
                <w:VGroup gap={4} class="card" s:color="teal">
                    <h2>{props.title} {count}</h2>
                    <input bind={field} value={text} input&={text = event.currentTarget.value}/>
                    <button disabled={text == ""} click&={count++; props.picked?.(count)}>Add</button>
                    <ul>{props.items.map(item => <li key={item.id} title={item.label}>{item.label}</li>)}</ul>
                    ${child}
                </w:VGroup>
            )
        }

        public type Props = tap { title : string, items : [tap { id : int, label : string }], picked? : function(int):void }
    }
}
`;
  return [`src/${packageOf(index)}/Card${index}.sx`, text];
}

export function tsxComponent(index) {
  const child =
    index === 0 ? "" : `<Card${index - 1} title={props.title} items={props.items} picked={(event) => console.log(event)} />`;
  const text = `import { UIComponent, useBindable, useEffect, useState, w } from "whack-ds";
${index === 0 ? "" : `import { Card${index - 1} } from "../${packageOf(index - 1)}/Card${index - 1}";`}

type Props = { title: string; items: { id: number; label: string }[]; picked?: (count: number) => void };

export class Card${index} extends UIComponent<Props> {
  count = useState(${index});
  text = useState("");
  field = useBindable<HTMLInputElement | null>(null);

  constructor(props: Props) {
    super(props);
    const { count, text, field } = this;
    useEffect(() => { if (count.value > 3) field.value!.focus(); });
    this.final = (
      <w.VGroup gap={4} class="card" s:color="teal">
        <h2>{props.title} {count.value}</h2>
        <input bind={field} value={text.value} input={(event) => { text.value = event.currentTarget.value; }} />
        <button disabled={text.value === ""} click={() => { count.value++; props.picked?.(count.value); }}>Add</button>
        <ul>{props.items.map((item) => <li key={item.id} title={item.label}>{item.label}</li>)}</ul>
        ${child}
      </w.VGroup>
    );
  }
}
`;
  return [`src/${packageOf(index)}/Card${index}.tsx`, text];
}
