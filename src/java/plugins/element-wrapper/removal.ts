/**
 * Removes "wrapper" classes, which hold nothing but one list, once the plugin
 * `-Xxew` has put that list in their place. The classes nested in them are
 * moved out first.
 */
import { clark } from "../../../xml/names.ts";
import {
  allClasses,
  classesNamedIn,
  type ClassMove,
  type JavaClass,
  type JavaModel,
  type JavaPackage,
  moveClasses,
  typeName,
} from "../../plugin.ts";
import type { Factories } from "./factories.ts";

type ClassContainer = JavaClass | JavaPackage;

/**
 * Moves each class nested in a wrapper out beside that wrapper. If its name is
 * taken there, the wrapper's name is put before it, as in `WrapperItem`.
 */
export function hoistNestedClasses(
  model: JavaModel,
  wrappers: Iterable<JavaClass>,
  factories: Factories,
): void {
  const holders = holdersOf(model);
  const taken = new Map<ClassContainer, Set<string>>();
  const moves: ClassMove[] = [];
  // The outer ones first, since a wrapper may itself have to move.
  const depthOf = ({ type }: JavaClass) => type.name.split(".").length;
  for (const wrapper of [...wrappers].sort((a, b) => depthOf(a) - depthOf(b))) {
    const to = holders.get(wrapper);
    if (!to) continue;
    const names = taken.get(to) ?? namesAround(to);
    taken.set(to, names);
    for (const moved of wrapper.nested) {
      let { name } = moved;
      while (names.has(name.toLowerCase())) name = wrapper.name + name;
      names.add(name.toLowerCase());
      holders.set(moved, to);
      moves.push({ moved, from: wrapper, to, name });
    }
  }
  // The methods of `ObjectFactory` are named after their classes.
  const rename = factories.followMoves();
  moveClasses(model, moves);
  rename();
}

/** Removes those of the classes that nothing needs any more, and returns them. */
export function removeUnused(
  model: JavaModel,
  removable: readonly JavaClass[],
  factories: Factories,
): JavaClass[] {
  const users = allClasses(model).filter(({ role }) =>
    role !== "objectFactory"
  );
  const gone = new Set(removable.map(({ type }) => typeName(type)));
  const uses = new Map(users.map((user) => [user, classesNamedIn(user)]));
  // A class that stays may need another, so this goes on until nothing changes.
  for (let size = Infinity; gone.size < size;) {
    size = gone.size;
    const staying = users.filter(({ type }) => !gone.has(typeName(type)));
    const elements = staying.flatMap(({ properties }) => properties)
      .flatMap((property) => (property.wrapped ?? property).elements?.() ?? [])
      .filter(({ inJaxbElement }) => inJaxbElement).map(({ name }) =>
        clark(name)
      );
    const needed = [
      ...staying.flatMap((user) => [...uses.get(user) ?? []]),
      ...factories.classesHeldBy(new Set(elements), gone),
    ];
    for (const name of needed) gone.delete(name);
  }
  factories.forget(gone);
  const holders = holdersOf(model);
  const removed = removable.filter(({ type }) => gone.has(typeName(type)));
  for (const one of removed) {
    const members = membersOf(holders.get(one) ?? one);
    members.splice(members.indexOf(one), 1);
  }
  return removed;
}

function holdersOf(model: JavaModel): Map<JavaClass, ClassContainer> {
  return new Map(
    [...model.packages, ...allClasses(model)].flatMap((holder) =>
      membersOf(holder).map((member) => [member, holder] as const)
    ),
  );
}

function membersOf(holder: ClassContainer): JavaClass[] {
  return "nested" in holder ? holder.nested : holder.classes;
}

/**
 * The names that a class moved into `holder` may not have: those of its
 * siblings and outer classes. They are in lower case, since some file systems
 * ignore case.
 */
function namesAround(holder: ClassContainer): Set<string> {
  const outer = "type" in holder ? holder.type.name.split(".") : [];
  const names = [...outer, ...membersOf(holder).map(({ name }) => name)];
  return new Set(names.map((name) => name.toLowerCase()));
}
