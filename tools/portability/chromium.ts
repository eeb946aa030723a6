/** Runs a script in headless Chromium, under a policy that forbids `eval`. */
import process from "node:process";

const TIMEOUT = 120_000;

/** With these, Chromium talks to nothing but our own server. */
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** `modules` are served by their paths. `/main.js` must POST its result to `/`. */
export async function runInChromium(
  modules: Readonly<Record<string, string>>,
  profile: string,
): Promise<string> {
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
  await using server = Deno.serve(address, async (request) => {
    if (request.method === "POST") resolve(await request.text());
    return respond(modules[new URL(request.url).pathname]);
  });
  const browser = new Deno.Command(Deno.env.get("CHROMIUM") ?? "chromium", {
    args: [
      ...FLAGS,
      // Chromium does not start as root with its sandbox.
      ...process.getuid?.() === 0 ? ["--no-sandbox"] : [],
      `--user-data-dir=${profile}`,
      `http://127.0.0.1:${server.addr.port}/`,
    ],
    stdout: "null",
    stderr: "null",
  }).spawn();
  const ended = browser.status.then(() => reject(new Error("Chromium ended")));
  const timer = setTimeout(
    reject,
    TIMEOUT,
    new Error("The page gave no result"),
  );
  try {
    return await promise;
  } finally {
    clearTimeout(timer);
    await browser[Symbol.asyncDispose]();
    await ended;
  }
}

function respond(module: string | undefined): Response {
  const page = '<!doctype html><script type="module" src="/main.js"></script>';
  return new Response(module ?? page, {
    headers: {
      "Content-Type": `text/${module ? "javascript" : "html"}; charset=utf-8`,
      "Content-Security-Policy": "default-src 'self'",
    },
  });
}
