/** What a class inherits from those of an earlier run, where the episode tells. */
import type { QName } from "../../xml/names.ts";
import type { Binder } from "./binder.ts";
import { leavesOf } from "./element-properties.ts";
import { ancestorsOf, type Bean } from "./model.ts";

export function earlierPropertiesOf({ earlier }: Binder, bean: Bean): string[] {
  if (earlier.facts.size === 0) return [];
  const { base } = ancestorsOf(bean).at(-1) ?? bean;
  return base?.kind === "existing"
    ? earlier.lineageOf(base.type).flatMap(({ properties = [] }) => properties)
    : [];
}

export function earlierElementsOf(binder: Binder, bean: Bean): QName[] {
  if (earlierPropertiesOf(binder, bean).length === 0) return [];
  const { base } = (ancestorsOf(bean).at(-1) ?? bean).type;
  const content = base.kind === "complexType" && base.particle;
  return leavesOf(binder, content ? [content] : [])
    .flatMap(({ term }) => term.kind === "element" ? term.name : []);
}
