import assert from "node:assert/strict";
import { posix, win32 } from "node:path";
import * as fc from "fast-check";
import { slashedPaths } from "../../src/io/locations.ts";

const names = fc.array(
  fc.constantFrom("a", "B", "b", "c d", ".", "..", "..e", ""),
  { maxLength: 5 },
);

for (
  const [system, reference, tops] of [
    ["POSIX", posix, ["/"]],
    ["Windows", win32, ["C:/", "D:/", "//host/share/"]],
  ]
) {
  Deno.test(`slashed paths agree with node:path on ${system}`, () => {
    const { follow, wayBetween } = slashedPaths(reference === win32);
    const slashed = (path) => path.replaceAll("\\", "/");
    const starting = (starts) =>
      fc.tuple(fc.constantFrom(...starts), names)
        .map(([start, rest]) => start + rest.join("/").replace(/^\/+/, ""));
    fc.assert(
      fc.property(
        starting(tops),
        starting([...tops, "", "", "/"]),
        (folder, path) => {
          const target = follow(folder, path);
          assert.equal(target, slashed(reference.resolve(folder, path)));
          assert.equal(
            wayBetween(folder, target),
            slashed(reference.relative(folder, target)),
          );
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });
}
