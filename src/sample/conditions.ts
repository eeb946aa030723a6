import type { Random } from "./random.ts";
import type { SampleElement } from "./tree.ts";
export function hintsFor(_element: SampleElement, _random: Random): string[] {
  return [];
}
