// Unique Particle Attribution, against an automaton that does unroll the counts.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseTree } from "../../src/xml/tree.ts";
import { buildSchemaSet } from "../../src/xsd/from-trees.ts";
import { complexType, element, schema } from "./schemas.ts";

interface Model {
  name: string;
  range: readonly [number, number];
  children?: Model[];
}

interface State {
  free: State[];
  step?: { leaf: Model; to: State };
}

const range = fc.constantFrom<Model["range"]>(
  [1, 1],
  [1, 1],
  [0, 1],
  [1, 2],
  [2, 2],
  [2, 3],
  [0, Infinity],
  [1, Infinity],
);
const leaf = fc.record({ name: fc.constantFrom("a", "b", "c"), range });

function groups(depth: number): fc.Arbitrary<Model> {
  const child = depth === 0 ? leaf : fc.oneof(leaf, groups(depth - 1));
  return fc.record({
    name: fc.constantFrom("sequence", "choice"),
    range,
    children: fc.array(child, { minLength: 1, maxLength: 2 }),
  });
}

function print({ name, range: [min, max], children }: Model): string {
  const occurs = `minOccurs="${min}" maxOccurs="${
    max === Infinity ? "unbounded" : max
  }"`;
  return children
    ? `<${name} ${occurs}>${children.map(print).join("")}</${name}>`
    : element(name, occurs);
}

function once(model: Model, to: State): State {
  if (!model.children) return { free: [], step: { leaf: model, to } };
  if (model.name === "choice") {
    return { free: model.children.map((child) => unroll(child, to)) };
  }
  return model.children.reduceRight((next, child) => unroll(child, next), to);
}

function unroll(model: Model, end: State): State {
  const [min, max] = model.range;
  let start: State = { free: [end] };
  if (max === Infinity) start.free.push(once(model, start));
  else {for (let i = min; i < max; i++) {
      start = { free: [end, once(model, start)] };
    }}
  for (let i = 0; i < min; i++) start = once(model, start);
  return start;
}

function isAmbiguous(model: Model): boolean {
  const ids = new Map<State, number>();
  const idOf = (state: State) =>
    ids.get(state) ?? ids.set(state, ids.size).size - 1;
  const reached = new Map([["", [unroll(model, { free: [] })]]]);
  for (const states of reached.values()) {
    const closure = new Set(states);
    for (const { free } of closure) for (const next of free) closure.add(next);
    const steps = [...closure].flatMap(({ step }) => step ?? []);
    for (const rivals of Map.groupBy(steps, (s) => s.leaf.name).values()) {
      if (rivals.some((step) => step.leaf !== rivals[0].leaf)) return true;
      const next = [...new Set(rivals.map(({ to }) => to))];
      reached.set(next.map(idOf).sort().join(), next);
    }
  }
  return false;
}

Deno.test("a model is refused exactly when it is ambiguous", () => {
  fc.assert(
    fc.property(groups(2), (model) => {
      const text = schema(complexType("T", print(model)));
      const { schemas } = buildSchemaSet([parseTree(text, "a.xsd")]);
      assert.equal(schemas === undefined, isAmbiguous(model), text);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
