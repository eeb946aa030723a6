/** The W3C XML conformance suite: see docs/reference/dtd.md. */
import { createLoader } from "../../src/api/file-loader.ts";
import { checkDocument, loadChecks } from "../../src/api/validation.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { join } from "../../src/io/paths.ts";
import { type Verdict, verdictOf } from "./cases.ts";

/** One line of the folder's `cases.jsonl`. */
interface XmlCase {
  readonly id: string;
  readonly path: string;
  readonly verdict: "valid" | "invalid" | "malformed";
}

/** Sorts each document as `jaxb validate --doctype` would, run in the suite's folder. */
export async function judgeXml(
  folder: string,
  isSelected: (id: string) => boolean,
): Promise<Verdict[]> {
  const cases: XmlCase[] = Deno.readTextFileSync(join(folder, "cases.jsonl"))
    .split("\n").filter((line) => line.trim()).map((line) => JSON.parse(line));
  const loader = createLoader({ root: folder });
  const { schemas } = await loadChecks([], {}, loader);
  if (!schemas) throw new Error("An empty list of schemas did not load");
  const verdicts: Verdict[] = [];
  for (
    const { id, path, verdict } of cases.filter(({ id }) => isSelected(id))
  ) {
    verdicts.push(
      await verdictOf(`${id} ${path}`, async () => {
        const found = await checkDocument(
          schemas,
          path,
          { doctype: true },
          loader,
        );
        const ours = verdictFrom(found);
        return ours === verdict
          ? undefined
          : `${verdict}, but found ${ours}: ${found[0]?.message ?? "no fault"}`;
      }),
    );
  }
  return verdicts;
}

function verdictFrom(found: readonly Diagnostic[]): XmlCase["verdict"] {
  if (found.some(({ code }) => code === "malformed-xml")) return "malformed";
  return found.some(({ severity }) => severity === "error")
    ? "invalid"
    : "valid";
}
