import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const CHECKOUT = fileURLToPath(new URL("../../", import.meta.url));

/** A scratch folder with these files, which `using` removes. Its path is an awkward one. */
export function folderWith(files) {
  const root = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "my prójekt " }),
  );
  const write = (path, content) => {
    Deno.mkdirSync(dirname(`${root}/${path}`), { recursive: true });
    if (typeof content === "string") {
      Deno.writeTextFileSync(`${root}/${path}`, content);
    } else Deno.writeFileSync(`${root}/${path}`, content);
  };
  for (const entry of Object.entries(files)) write(...entry);

  async function deno(args, input = "") {
    const child = new Deno.Command(Deno.execPath(), {
      args,
      cwd: root,
      env: { NO_COLOR: "1" },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    await new Blob([input]).stream().pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    const decode = (bytes) => new TextDecoder().decode(bytes);
    return { code, out: decode(stdout), err: decode(stderr) };
  }

  return {
    root,
    write,
    deno,
    read: (path) => Deno.readTextFileSync(`${root}/${path}`),
    jaxb: (args, input) =>
      deno([
        "run",
        "-RW",
        "-c",
        `${CHECKOUT}deno.json`,
        `${CHECKOUT}cli.ts`,
        ...args,
      ], input),
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}
