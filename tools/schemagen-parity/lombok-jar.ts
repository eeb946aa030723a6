import { homedir } from "node:os";
import { join } from "node:path";

const VERSION = "1.18.42";

/** The jar named by `LOMBOK_JAR`, or else one that Maven fetches into a cache once. */
export async function lombokJar(): Promise<string> {
  const named = Deno.env.get("LOMBOK_JAR");
  if (named) return named;
  const cache = Deno.env.get("XDG_CACHE_HOME") ?? join(homedir(), ".cache");
  const folder = join(cache, "bindery", "lombok");
  const jar = join(folder, `lombok-${VERSION}.jar`);
  if (await Deno.stat(jar).catch(() => undefined)) return jar;
  await Deno.mkdir(folder, { recursive: true });
  const { success, stdout } = await new Deno.Command("mvn", {
    args: [
      "-q",
      "-B",
      "dependency:copy",
      `-Dartifact=org.projectlombok:lombok:${VERSION}`,
      `-DoutputDirectory=${folder}`,
    ],
    cwd: folder,
  }).output();
  if (success) return jar;
  throw new Error(
    "Maven could not fetch Lombok; set LOMBOK_JAR to its jar.\n" +
      new TextDecoder().decode(stdout),
  );
}
