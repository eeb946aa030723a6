import { Buffer } from "node:buffer";
import { join } from "node:path";
import { benchPath, denoRun, MEGABYTE, type Row } from "../bench.ts";
import { generateTypeScript } from "../inputs/generated.ts";
import { measure } from "../process.ts";

/** JAXB writes one line; MIME encoders write lines of 76 digits. */
const LAYOUTS = {
  "one line": (digits: string) => digits,
  "lines of 76": (digits: string) => digits.replace(/.{76}/g, "$&\r\n"),
};

/** One attachment of 40 MB, which is 53 MB as text, read and written in one process. */
export const base64: Row = async function* (bench) {
  const bytes = bench.size(40) * MEGABYTE;
  const generated = await generateTypeScript(bench, "attachment", [
    benchPath("inputs/attachment.xsd"),
  ]);
  const pattern = Uint8Array.from({ length: 251 }, (_, i) => i);
  const digits = Buffer.alloc(bytes, pattern).toString("base64");
  const path = join(bench.scratch, "attachment.xml");
  const script = denoRun(benchPath("workloads/attachment.ts"));
  const command = [...script, path, generated, `${bytes}`];
  for (const [layout, layOut] of Object.entries(LAYOUTS)) {
    if (!bench.wants(layout)) continue;
    Deno.writeTextFileSync(
      path,
      `<attachment><content>${layOut(digits)}</content></attachment>`,
    );
    const name = "unmarshal, then marshalBytes";
    const measurements = await measure([{ name, command }], 1);
    yield { title: `${bytes / MEGABYTE} MB, ${layout}`, bytes, measurements };
    yield {
      subject: `peak MB, ${layout}`,
      measured: measurements[0].peakBytes / MEGABYTE,
      atMost: 400,
    };
  }
};
