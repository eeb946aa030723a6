/**
 * Binds a content model to properties of a Java class (`Bean`) under xjc's
 * customisation `xjc:simple`. Elements of one name share a property, and so do
 * elements that may stand in either order: the strongly connected components of
 * the graph of what may follow what.
 *
 * In `a, (b | c)*, d`, each of `b` and `c` may follow the other, so they share
 * one list, while `a` and `d` each get a property. No edge skips `a` or `d`, so
 * those two are required.
 */
import { clark } from "../../xml/names.ts";
import type { Particle } from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import type { Binder } from "./binder.ts";
import { depthFirst } from "./depth-first.ts";
import { elementsProperty, membersOf } from "./element-properties.ts";
import type { Bean } from "./model.ts";
import { defaultName, propertyBindingOf } from "./properties.ts";

/** All the particles of one element name, or all the wildcards. */
class Vertex {
  readonly particles: Particle[] = [];
  readonly next = new Set<Vertex>();
  readonly previous = new Set<Vertex>();
}

/**
 * A part of a content model, as a piece of the graph. `last` holds the vertices
 * at which it can end.
 */
interface Fragment {
  readonly emptiable: boolean;
  readonly last: readonly Vertex[];
  /** Adds the edges from `before` into the fragment, and those within it. */
  follow(before: readonly Vertex[]): void;
}

export function bindParticleSimply(
  binder: Binder,
  bean: Bean,
  particle: Particle,
): void {
  const [start, end] = [new Vertex(), new Vertex()];
  const content = fragmentOf(particle, new Map());
  sequence([content, single(end)]).follow([start]);
  const components = stronglyConnected(start);
  const required = requiredComponents(components);
  for (const vertices of components) {
    const [first] = vertices;
    if (first === start || first === end) continue;
    const repeated = vertices.length > 1 || first.next.has(first);
    const particles = vertices.flatMap(({ particles }) => particles);
    const members = membersOf(binder, bean, particles);
    if (
      particles.some(({ term }) =>
        term.kind === "wildcard" && term.processContents !== "strict"
      )
    ) members.wildcard = "skip";
    // A shared property is named after its first three elements, as in JAXB
    // Appendix D.4.
    const names = vertices.slice(0, 3).map(({ particles: [{ term }] }) =>
      term.kind === "element" ? term.name.localName : "any"
    );
    bean.properties.push(elementsProperty(binder, bean, members, {
      component: particles.find((one) => propertyBindingOf(binder, one)) ??
        particles[0],
      name: names.map((name) => defaultName(binder, name, repeated)).join(
        "And",
      ),
      required: required.has(vertices),
      max: repeated ? Infinity : 1,
    }));
  }
}

function fragmentOf(
  particle: Particle,
  vertices: Map<string, Vertex>,
): Fragment {
  const { term, min, max } = particle;
  const group = modelGroupOf(term);
  let once: Fragment;
  if (group) {
    const parts = group.particles.map((child) => fragmentOf(child, vertices));
    once = group.compositor === "choice" ? choice(parts) : sequence(parts);
  } else {
    const key = term.kind === "element" ? clark(term.name) : "*";
    const vertex = vertices.get(key) ?? new Vertex();
    vertices.set(key, vertex);
    vertex.particles.push(particle);
    once = single(vertex);
  }
  return {
    emptiable: min === 0 || once.emptiable,
    last: once.last,
    follow: (before) =>
      once.follow(max > 1 ? union(before, once.last) : before),
  };
}

function single(vertex: Vertex): Fragment {
  const follow = (before: readonly Vertex[]) => {
    for (const other of before) {
      other.next.add(vertex);
      vertex.previous.add(other);
    }
  };
  return { emptiable: false, last: [vertex], follow };
}

function sequence(parts: readonly Fragment[]): Fragment {
  const after = (before: readonly Vertex[], { emptiable, last }: Fragment) =>
    emptiable ? union(before, last) : last;
  return {
    emptiable: parts.every(({ emptiable }) => emptiable),
    last: parts.reduce(after, []),
    follow(before) {
      for (const part of parts) {
        part.follow(before);
        before = after(before, part);
      }
    },
  };
}

/** As in the default binding, nothing in a choice is required. */
function choice(parts: readonly Fragment[]): Fragment {
  return {
    emptiable: true,
    last: [...new Set(parts.flatMap(({ last }) => last))],
    follow: (before) => parts.forEach((part) => part.follow(before)),
  };
}

function union(a: readonly Vertex[], b: readonly Vertex[]): Vertex[] {
  return [...new Set([...a, ...b])];
}

/** Kosaraju's algorithm, which also sorts the components in document order. */
function stronglyConnected(start: Vertex): Vertex[][] {
  const assigned = new Set<Vertex>();
  const components: Vertex[][] = [];
  const { finished } = depthFirst(start, ({ next }) => next, new Set());
  for (const root of finished.reverse()) {
    if (assigned.has(root)) continue;
    components.push(
      depthFirst(root, ({ previous }) => previous, assigned).entered,
    );
  }
  return components;
}

/**
 * The components that no edge skips, so that every document has one of their
 * elements.
 */
function requiredComponents(components: readonly Vertex[][]): Set<Vertex[]> {
  const positions = new Map(
    components.flatMap((vertices, index) =>
      vertices.map((one) => [one, index] as const)
    ),
  );
  const required = new Set<Vertex[]>();
  let farthest = 0;
  components.forEach((vertices, index) => {
    if (farthest <= index) required.add(vertices);
    for (const { next } of vertices) {
      for (const one of next) {
        farthest = Math.max(farthest, positions.get(one)!);
      }
    }
  });
  return required;
}
