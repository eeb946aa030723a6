/**
 * Proves schema changes breaking, by finding a "witness": a document that one
 * version's validator accepts and the other's refuses.
 *
 * A "side" is a version: 0 is the old and 1 the new. A `Risk` is a way in which
 * a change may break one side's documents, and its `Attempt`s are candidate
 * witnesses. Its `site` is the element that has the change.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Builder } from "../sample/builder.ts";
import { prune } from "../sample/prune.ts";
import type { Verdict } from "../sample/repair.ts";
import { elementsIn, type SampleElement } from "../sample/tree.ts";
import { routesTo, variedStyles } from "./documents.ts";
import type { Attempt, Risk } from "./findings.ts";
import { opposite, type Pair, type Side, type Version } from "./versions.ts";

/** A document that proves a change breaking. */
export interface Witness {
  /** The document. */
  readonly xml: string;
  /** What the validator of the other version says about it. */
  readonly fault: string;
  /** The line of the document at which that fault is reported. */
  readonly line: number;
}

export type Proof =
  | { readonly effect: "safe" }
  | { readonly effect: "breaking"; readonly witness: Witness }
  | { readonly effect: "undecided"; readonly doubt: string };

const NO_DOCUMENT =
  "No document was found that shows it and is otherwise valid.";
/**
 * A change in a shared component has a risk at each use. Only this many are
 * tried.
 */
const MAX_RISKS_TRIED = 25;
/**
 * The most rounds of repair for one attempt. It is low because moving on to the
 * next attempt is cheap.
 */
const MAX_REPAIRS = 80;
/** How many random samples `proveBySamples` tries for one change. */
const SAMPLES_TRIED = 9;
/** No sample is tried if its root requires more elements than this. */
const MAX_SAMPLE = 1000;

/**
 * Decides a change's effect on one side's documents: safe if it has no risk,
 * breaking if a witness is found, and undecided otherwise.
 */
export async function prove(
  versions: Pair<Version>,
  risks: readonly Risk[],
  side: Side,
): Promise<Proof> {
  const { sizes } = versions[side];
  // No document is at risk in an element that has no valid instance.
  const real = risks.filter(({ side: own, site }) =>
    own === side &&
    (!site ||
      sizes.ofInstance(site.elements[side], site.types[side]) < Infinity)
  );
  if (real.length === 0) return { effect: "safe" };
  for (const risk of real.slice(0, MAX_RISKS_TRIED)) {
    for (const attempt of risk.attempts()) {
      const witness = await witnessOf(versions, risk, attempt);
      if (witness) return { effect: "breaking", witness };
    }
  }
  return { effect: "undecided", doubt: real[0].doubt ?? NO_DOCUMENT };
}

/**
 * Looks for a witness among general samples. This is the last resort, used only
 * when no change is proved breaking on this side, because only then must a
 * sample that the other side refuses be due to an undecided change.
 */
export async function proveBySamples(
  versions: Pair<Version>,
  risks: readonly Risk[],
  side: Side,
): Promise<Proof | undefined> {
  const risk = risks.find((it) => it.side === side && it.site);
  if (!risk?.site) return undefined;
  const version = versions[side];
  const element = risk.site.elements[side];
  const [{ declaration }] = routesTo(risk.site, side)[0];
  if (version.sizes.ofElement(declaration) > MAX_SAMPLE) return undefined;
  for (const style of variedStyles(SAMPLES_TRIED)) {
    const root = new Builder(version, style).build(declaration);
    if (!elementsIn(root).some((it) => it.declaration === element)) continue;
    const witness = await witnessOf(versions, { ...risk, rule: undefined }, {
      root,
    });
    if (witness) return { effect: "breaking", witness };
  }
  return undefined;
}

/**
 * Repairs the attempt until its own side accepts it. If the other side then
 * refuses it, prunes it for as long as both verdicts stay the same.
 */
async function witnessOf(
  versions: Pair<Version>,
  risk: Risk,
  attempt: Attempt,
): Promise<Witness | undefined> {
  const [version, other] = [versions[risk.side], versions[opposite(risk.side)]];
  const { root, isVerbatim } = attempt;
  // The other side normally reads the document with the renamed namespaces
  // swapped in. That is not done when one side has no namespace, since whether
  // a name then gains one depends on its declaration.
  const canMove = ![...version.renamed].flat().includes("");
  const renamed = canMove && !isVerbatim ? version.renamed : undefined;
  const check = async (before: Verdict): Promise<Witness | undefined> => {
    if (before.faults.length > 0) return undefined;
    const fault = faultOf(await other.validate(root, renamed), risk, attempt);
    return fault &&
      { xml: before.xml, fault: fault.message, line: fault.line ?? 1 };
  };
  const style = { detail: "varied", maxRounds: MAX_REPAIRS } as const;
  let witness = await check(await version.repair(root, style));
  if (!witness) return undefined;
  await prune(root, async () => {
    const smaller = await check(await version.validate(root));
    witness = smaller ?? witness;
    return smaller !== undefined;
  });
  return witness;
}

/**
 * Picks the fault to quote in the witness. With `faultIn`, it must lie inside
 * that element and fit the risk. Without, any fault will do, and the nearest to
 * the changed element is preferred.
 */
function faultOf(
  { faults, elements }: Verdict,
  { rule, name }: Risk,
  { faultIn, shown, codes }: Attempt,
): Diagnostic | undefined {
  const inside = (element: SampleElement | undefined) =>
    faults.filter(({ line = 0 }) => {
      let at = elements[line - 1];
      while (at && at !== element) at = at.parent;
      return at !== undefined;
    });
  if (!faultIn) {
    // Other changes may break the same document, so the fault closest to the
    // changed element is the likeliest to describe this one.
    const near = inside(shown);
    const own = near.filter(({ line = 0 }) =>
      elements[line - 1] === shown || elements[line - 1]?.parent === shown
    );
    const lastName = ({ path = "" }: Diagnostic) =>
      /[^/@:[]*(?=(\[\d+\])?$)/.exec(path)?.[0];
    const mentions = ({ message }: Diagnostic) =>
      message.split(/[<>":]/).includes(name ?? "/");
    return own.find((it) => lastName(it) === name) ?? own.find(mentions) ??
      own[0] ?? near[0] ?? faults[0];
  }
  return inside(faultIn).find(({ code, related }) =>
    (codes?.includes(code) ?? true) &&
    (!rule ||
      related?.some(({ line, column }) =>
        line === rule.node?.line && column === rule.node?.column
      ))
  );
}
