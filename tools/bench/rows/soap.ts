import { existsSync } from "node:fs";
import { join } from "node:path";
import { benchPath, denoRun, type Row } from "../bench.ts";
import { ORDERS } from "../inputs/documents.ts";
import { generateTypeScript } from "../inputs/generated.ts";
import { cacheFolder } from "../peers/jvm.ts";
import { measure, run } from "../process.ts";

const NODE_SOAP = "soap@1.14.0";
const PROCESSES = 3;

/** `calls` are those of one turn. */
const MESSAGES = [{ orders: 2, calls: 600 }, { orders: 50, calls: 80 }];

/** Each side calls its own service, in one process, and gets its orders back. */
export const soap: Row = async function* (bench) {
  const wsdl = benchPath("inputs/orders.wsdl");
  const generated = await generateTypeScript(bench, "shop", [wsdl]);
  const ourScript = denoRun(benchPath("workloads/calls.ts"))
    .filter((word) => word !== "--deny-net");
  const peerScript = ["node", benchPath("peers/node-soap.mjs")];
  const library = await installNodeSoap();
  for (const { orders, calls } of MESSAGES) {
    const title = `${orders} orders each way`;
    if (!bench.wants(title)) continue;
    const path = join(bench.scratch, "message.xml");
    const records = Array.from({ length: orders }, (_, i) => ORDERS.record(i));
    Deno.writeTextFileSync(path, ORDERS.head + records.join("") + ORDERS.tail);
    const args = [`${bench.size(calls)}`, path];
    const measurements = await measure([
      {
        name: "a call, validating",
        command: [...ourScript, ...args, generated],
        warm: true,
      },
      {
        name: "node-soap, on Node",
        command: [...peerScript, ...args, wsdl, library],
        warm: true,
      },
    ], bench.runs(PROCESSES));
    yield { title, measurements };
    const [ours, peer] = measurements;
    yield {
      subject: `times node-soap's calls a second, ${title}`,
      measured: peer.seconds / ours.seconds,
      atLeast: 2,
    };
  }
};

/** Installs it once, outside the project, and gives its folder. */
async function installNodeSoap(): Promise<string> {
  const prefix = cacheFolder(NODE_SOAP);
  const library = join(prefix, "node_modules", "soap");
  if (!existsSync(library)) {
    const options = ["--ignore-scripts", "--prefix", prefix];
    await run(["npm", "install", ...options, NODE_SOAP]);
  }
  return library;
}
