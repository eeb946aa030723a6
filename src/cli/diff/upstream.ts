/**
 * The part of `jaxb update` that says what newly fetched schemas break,
 * compared with the pinned copies that the project had. `ids` name the config's
 * executions that use those schemas.
 */
import { printable } from "../../diagnostics/printable.ts";
import { currentFolder } from "../../io/files.ts";
import type { UpstreamDiff } from "../../runner/upstream-diff.ts";
import { seenFrom } from "../print-diagnostics.ts";
import type { Terminal } from "../terminal.ts";
import { summaryOf, withChangeFiles } from "./groups.ts";
import { prettyChanges } from "./pretty.ts";

export function printUpstreamDiffs(
  terminal: Terminal,
  diffs: readonly UpstreamDiff[],
  verbose = false,
): void {
  const { out } = terminal;
  for (const { ids, changes } of diffs) {
    const names = ids.map((id) => `"${printable(id)}"`).join(", ");
    const summary = changes
      ? summaryOf(changes)
      : "They cannot be compared, since they do not load as they are pinned";
    terminal.print(out.paint("bold", `\nThe schemas of ${names}. ${summary}`));
    const shown = changes?.map((change) =>
      withChangeFiles(change, (file) => seenFrom(currentFolder(), file))
    );
    if (shown?.length) {
      terminal.print(`\n${prettyChanges(out, shown, { verbose })}`);
    }
  }
  terminal.print("");
}
