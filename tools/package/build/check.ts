/** Are the libraries fit for Node 20 and for browsers? `deno task package:check` */
import { bundleForNode } from "./bundles.ts";
import { faultsOnNode20 } from "./node20.ts";
import { faultsOfWebEntries } from "./web-entries.ts";
import { Workspace } from "./workspace.ts";

using workspace = await Workspace.create();
const chunks = await bundleForNode(workspace, "esm");
const faults = [
  ...faultsOfWebEntries(workspace, chunks),
  ...await faultsOnNode20(workspace, chunks),
];
for (const fault of faults) console.error(fault);
const modules = chunks.flatMap(({ moduleIds }) => moduleIds);
console.log(
  `Faults for Node 20 or browsers: ${faults.length} in ${modules.length} modules`,
);
Deno.exitCode = faults.length > 0 ? 1 : 0;
