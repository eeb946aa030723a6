/**
 * Splits an `ObjectFactory` that is too large for one class file into a chain
 * of superclasses: `p.ObjectFactory` extends `p.factory2.ObjectFactory`, and so
 * on. Callers thus still find every method on the first. Each part also has a
 * method that returns a `Link`, a dummy class in the next part's package,
 * through which JAXB discovers that part.
 */
import { java } from "../code/code.ts";
import type { JavaClass, JavaMethod } from "../code/model.ts";
import { erased, type JavaType, typeName } from "../code/types.ts";
import { method } from "../code/method.ts";
import { declareClass } from "./classes.ts";
import type { Emitter } from "./emitter.ts";
import { OBJECT } from "./jdk.ts";

/**
 * How many constant pool entries the methods of one part may use. The limit is
 * 65,535 (JVMS §4.11), and the rest is left for entries that methods share.
 */
const POOL_SIZE = 64_000;
/** A generous estimate of one method's entries, to skip small factories. */
const MOST_PER_METHOD = 12;

/**
 * Moves excess methods out of the factory, and returns the new classes. JAXB
 * reads only one `ObjectFactory` in each package, so each part has its own
 * package. `mostMethods` is an upper bound on the factory's methods, which are
 * built only if it is large.
 */
export function splitFactory(
  emitter: Emitter,
  factory: JavaClass,
  mostMethods: number,
): JavaClass[] {
  if (mostMethods * MOST_PER_METHOD <= POOL_SIZE) return [];
  emitter.members.build(factory);
  if (factory.methods.length * MOST_PER_METHOD <= POOL_SIZE) return [];
  const [first, ...rest] = chunksOf(factory.methods);
  factory.methods.length = first.length;
  let previous = factory;
  return rest.flatMap((methods, index) => {
    const number = index + 2;
    const packageName = [factory.type.packageName, `factory${number}`].filter(
      Boolean,
    ).join(".");
    const part = declareClass(
      { ...factory.type, packageName },
      "objectFactory",
      {
        documentation: `Part ${number} of ${
          typeName(factory.type)
        }, which is too large for one class.`,
        annotations: [...factory.annotations],
        methods,
      },
    );
    previous.superclass = part.type;
    const link = declareClass({ ...part.type, name: "Link" }, "support", {
      documentation:
        "Leads JAXB from the part before to this package's ObjectFactory.",
      annotations: [emitter.annotate("XmlType", { name: "" })],
      // JAXB looks for an ObjectFactory beside each class that refers to elements.
      fields: [{
        name: "any",
        modifiers: "",
        type: OBJECT,
        annotations: [emitter.annotate("XmlAnyElement")],
      }],
    });
    previous.methods.push(
      method(
        `create$Link${number}`,
        link.type,
        [],
        java`return new ${link.type}();`,
      ),
    );
    previous = part;
    return [part, link];
  });
}

function chunksOf(methods: readonly JavaMethod[]): JavaMethod[][] {
  const chunks: JavaMethod[][] = [[]];
  const pool = new Set<string>();
  for (const one of methods) {
    if (pool.size > POOL_SIZE) {
      chunks.push([]);
      pool.clear();
    }
    for (const constant of constantsOf(one)) pool.add(constant);
    chunks.at(-1)!.push(one);
  }
  return chunks;
}

/**
 * One key for each constant pool entry that javac makes for a factory method.
 * Entries that methods share get the same key, and so count once. A class or a
 * string takes two entries, itself and its text, and a nested class a third for
 * its simple name. A constructor call takes two more, and so does a generic
 * signature with its descriptor. A result that is a subclass of `JAXBElement`
 * has no such signature, but takes five entries of its own.
 */
function constantsOf(
  { name, returns, parameters, annotations }: JavaMethod,
): string[] {
  const entries = (count: number, what: string) =>
    Array.from({ length: count }, (_, index) => `${index} ${what}`);
  const ofClass = (type: JavaType) =>
    entries(
      type.kind === "class" && type.name.includes(".") ? 3 : 2,
      `class ${typeName(erased(type))}`,
    );
  const result = returns!;
  const held = parameters![0]?.type;
  if (!held) {
    return [
      name,
      ...ofClass(result),
      ...entries(2, `creation ${typeName(result)}`),
    ];
  }
  const { name: localName, scope, defaultValue } = annotations![0].values;
  return [
    name,
    ...entries(2, `string ${localName}`),
    ...ofClass(held),
    ...entries(
      result.kind === "class" && result.typeArguments ? 2 : 5,
      `signature ${typeName(result)}`,
    ),
    ...scope
      ? [...ofClass(scope as JavaType), `scope ${typeName(scope as JavaType)}`]
      : [],
    `default ${defaultValue}`,
  ];
}
