import { nameOf } from "../../src/io/locations.ts";
import { dirname, join } from "../../src/io/paths.ts";

/** One line of a case list. */
export interface Case {
  /** In a list for XSD 1.1 it starts with "1.1 ", since both lists share most cases. */
  readonly id: string;
  /** Paths, loaded together. In the list they are relative to its folder. */
  readonly schemas: readonly string[];
  /** Whether the schemas are valid. */
  readonly valid: boolean;
  readonly documents: readonly { path: string; valid: boolean }[];
  /** Set for a list whose name has "1.1" in it. */
  readonly xsdVersion?: "1.1";
}

/** One question of the suite, and how we answered it. */
export interface Verdict {
  /** The case's id, a space, and what was judged: the key of a known miss. */
  readonly id: string;
  /** What went wrong; missing when the answer was right. */
  readonly miss?: string;
  /** A crash is never excused. */
  readonly crashed?: boolean;
}

/** One kind of question, asked of every case and counted by itself. */
export interface Judge {
  readonly name: string;
  judge(testCase: Case): Promise<Verdict[]>;
}

/** Reads a `.jsonl` list, or the `cases-1.0.jsonl` of a folder. */
export function readCases(path: string): Case[] {
  const list = path.endsWith(".jsonl") ? path : join(path, "cases-1.0.jsonl");
  const locate = (file: string) => join(dirname(list), file);
  const xsdVersion = nameOf(list).includes("1.1") ? "1.1" : undefined;
  const lines = Deno.readTextFileSync(list).split("\n");
  return lines.filter((line) => line.trim()).map((line) => {
    const { id, schemas, valid, documents }: Case = JSON.parse(line);
    return {
      id: xsdVersion ? `${xsdVersion} ${id}` : id,
      xsdVersion,
      schemas: schemas.map(locate),
      valid,
      documents: documents.map((d) => ({ ...d, path: locate(d.path) })),
    };
  });
}

/** Runs one question, which answers with its miss, if it has one. */
export async function verdictOf(
  id: string,
  ask: () => Promise<string | undefined>,
): Promise<Verdict> {
  try {
    return { id, miss: await ask() };
  } catch (thrown) {
    const trace = thrown instanceof Error ? thrown.stack : thrown;
    return { id, miss: `crashed: ${trace}`, crashed: true };
  }
}
