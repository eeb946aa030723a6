import { folderOf, fromFileUrl } from "../../src/io/locations.ts";
import { walk } from "../../src/io/walk.ts";

const CHECKOUT = fromFileUrl(new URL("../../", import.meta.url).href);
const READ_WRITE = ["--allow-read", "--allow-write"];

/** A scratch folder with these files, which `using` removes. */
export function folderWith(files) {
  return new Folder(files);
}

export class Folder {
  #scratch = Deno.realPathSync(Deno.makeTempDirSync());
  /** An awkward path, which the standard filters must not hold against it. */
  root = `${this.#scratch}/readme – my prójekt`;

  constructor(files) {
    Deno.mkdirSync(this.root);
    for (const entry of Object.entries(files)) this.write(...entry);
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.#scratch, { recursive: true });
  }

  path(name) {
    return `${this.root}/${name}`;
  }

  write(name, content) {
    Deno.mkdirSync(folderOf(this.path(name)), { recursive: true });
    if (typeof content === "string") {
      Deno.writeTextFileSync(this.path(name), content);
    } else Deno.writeFileSync(this.path(name), content);
  }

  read(name) {
    return Deno.readTextFileSync(this.path(name));
  }

  remove(name) {
    Deno.removeSync(this.path(name), { recursive: true });
  }

  /** The files under a folder, from that folder. */
  files(folder = ".") {
    const top = this.path(folder);
    return walk(top).map((path) => path.slice(top.length + 1));
  }

  deno(args) {
    return resultOf(this.#start(args));
  }

  /** Starts the command, as a process of its own. */
  spawn(args, permissions = READ_WRITE) {
    const deno = [
      "run",
      "--quiet",
      "--no-prompt",
      "-c",
      `${CHECKOUT}deno.json`,
    ];
    return this.#start([...deno, ...permissions, `${CHECKOUT}cli.ts`, ...args]);
  }

  /** Runs the command to its end. */
  jaxb(args, { input, permissions } = {}) {
    return resultOf(this.spawn(args, permissions), input);
  }

  #start(args) {
    return new Deno.Command(Deno.execPath(), {
      args,
      cwd: this.root,
      env: { NO_COLOR: "1" },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }
}

async function resultOf(child, input = "") {
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  const decode = (bytes) => new TextDecoder().decode(bytes);
  return { code, out: decode(stdout), err: decode(stderr) };
}
