import { makeSendable } from "../suspense/sendable.js";
import type { Data } from "./failure.js";
import { caseCreatorOf, creatorOf, fieldsOf, register, serialSchemas, xsSchemas } from "./shapes.js";
import type { Class, Description, Field, Schema } from "./shapes.js";

/** What `[Serial]` compiles to. The same fields also travel from a server's load to the browser. */
export function serialClass(type: Class, description: Description): void {
  register(serialSchemas, type, description);
  sendFields(serialSchemas.get(type.prototype)!, description.id);
}

/** What `[XS]` compiles to. A class that is `[Serial]` too travels as that says. */
export function xsClass(type: Class, description: Description): void {
  register(xsSchemas, type, description);
  if (!serialSchemas.has(type.prototype)) sendFields(xsSchemas.get(type.prototype)!, `XS ${description.id}`);
}

function sendFields(schema: Schema, id: string): void {
  let known: Field[] | undefined;
  let create: (() => object) | undefined;
  const fields = (): Field[] => (known ??= fieldsOf(schema, schema, []));
  makeSendable(schema.type, {
    id,
    pack: (instance) =>
      fields().map(({ property, state, skip, fallback }) => {
        const held = (instance as Data)[property];
        return skip ? fallback : state ? (held as Data).value : held;
      }),
    unpack(values) {
      if (schema.path) return caseCreatorOf(schema)(values);
      const instance = (create ??= creatorOf(schema))() as Data;
      fields().forEach(({ property, state }, index) => {
        if (state) (instance[property] as Data).value = values[index];
        else instance[property] = values[index];
      });
      return instance;
    },
  });
}
