import assert from "node:assert/strict";
import { toFileUrl } from "../../src/io/locations.ts";
import { isAllowed } from "../../src/io/remote/options.ts";
import { projectTest, xjc, xsd } from "../support/project.ts";

const including = (location) => ({
  head: `<xs:include schemaLocation="${location}"/>`,
});
const redirect = (location) => () =>
  new Response(null, { status: 302, headers: { location } });

/** The project's source is /a.xsd on a loopback server, which serves `pages`. */
function remoteTest(name, body) {
  projectTest(name, async (p) => {
    const site = { pages: {}, requests: [] };
    await using server = Deno.serve({
      hostname: "127.0.0.1",
      port: 0,
      onListen() {},
    }, (request) => {
      const { pathname } = new URL(request.url);
      const page = site.pages[pathname];
      site.requests.push(pathname);
      if (typeof page === "function") return page();
      return new Response(page ?? "", {
        status: page === undefined ? 404 : 200,
      });
    });
    site.host = `127.0.0.1:${server.addr.port}`;
    p.config = {
      executions: [xjc("shop", { sources: [`http://${site.host}/a.xsd`] })],
      remote: { allowedHosts: [site.host], retries: 0 },
    };
    await body(p, site);
  });
}

async function failure(p, options) {
  const { status, diagnostics: [first] } = (await p.generate(options)).shop;
  assert.equal(status, "failed");
  return `${first.message}\n${first.hint}`;
}

const copyOf = (p) =>
  `jaxb-remote/${p.files("jaxb-remote").find((f) => /\/a-\w+\.xsd$/.test(f))}`;

remoteTest(
  "documents are fetched once, from the final URL as base",
  async (p, site) => {
    site.pages = {
      "/a.xsd": redirect("/v2/a.xsd"),
      "/v2/a.xsd": xsd(["Apple"], including("b.xsd")),
      "/v2/b.xsd": xsd(["Berry"]),
    };
    assert.match(await failure(p, { mode: "check" }), /not pinned/);
    assert.equal(await p.statuses(), "shop ran");
    const { version, documents } = JSON.parse(p.read("jaxb.lock"));
    assert.equal(version, 1);
    assert.equal(
      documents[`http://${site.host}/a.xsd`].finalUrl,
      `http://${site.host}/v2/a.xsd`,
    );
    assert.equal(await p.statuses(), "shop fresh");
    for (const folder of [".jaxb", "target"]) p.remove(folder);
    assert.equal(await p.statuses(), "shop ran");
    assert.deepEqual(p.classes(), ["Apple", "Berry"]);
    assert.deepEqual(site.requests, Object.keys(site.pages));
  },
);

remoteTest(
  "a copy or an upstream that differs from the pin is an error",
  async (p, site) => {
    site.pages["/a.xsd"] = xsd(["Apple"]);
    await p.generate();
    const copy = copyOf(p);
    p.write(copy, xsd(["Evil"]));
    assert.match(await failure(p), /does not have the hash/);
    p.remove(copy);
    assert.equal(await p.statuses(), "shop ran");
    p.remove(copy);
    site.pages["/a.xsd"] = xsd(["Evil"]);
    assert.match(await failure(p), /has changed since it was pinned/);
    for (
      const [lock, message] of [["<<<<<<<", /damaged/], [
        '{"version":2}',
        /version 2/,
      ]]
    ) {
      p.write("jaxb.lock", lock);
      assert.match(await failure(p), message);
    }
    assert.deepEqual(p.classes(), ["Apple"]);
  },
);

remoteTest("update reports and pins what changed upstream", async (p, site) => {
  site.pages = {
    "/a.xsd": xsd(["Apple"], including("b.xsd")),
    "/b.xsd": xsd(["Berry"]),
  };
  await p.generate();
  assert.equal((await p.command("update", "--check")).code, 0);
  const lock = p.read("jaxb.lock");
  site.pages = { "/a.xsd": xsd(["Apple"], including("c.xsd")) };
  const failed = await p.command("update");
  assert.equal(failed.code, 1);
  assert.match(failed.err, /c.xsd: the server answered 404/);
  site.pages["/c.xsd"] = xsd(["Cherry"]);
  const { code, out } = await p.command("update", "--check");
  assert.equal(code, 1);
  assert.match(
    out,
    /^changed .*a.xsd\n +- .*b.xsd.*\n +\+ .*c.xsd.*\nunused .*b.xsd\nnew .*c.xsd/,
  );
  assert.equal(p.read("jaxb.lock"), lock);
  assert.equal(await p.statuses(), "shop fresh");

  assert.equal((await p.command("update")).code, 0);
  site.pages = {};
  assert.equal(await p.statuses(), "shop ran");
  assert.deepEqual(p.classes(), ["Apple", "Cherry"]);
  assert.ok(!p.read("jaxb.lock").includes("b.xsd"));
  assert.equal(
    p.files("jaxb-remote").filter((file) => file.endsWith(".xsd")).length,
    2,
  );
});

remoteTest(
  "a bad answer is refused, and nothing is pinned",
  async (p, site) => {
    Object.assign(p.config.remote, { maxBytes: 5000 });
    const local = toFileUrl(p.path("src/main/xsd/a.xsd"));
    const html = { headers: { "content-type": "text/html" } };
    for (
      const [page, message] of [
        [undefined, /answered 404/],
        ["", /empty/],
        ["\n<!DOCTYPE html><html><body>Sign in</body></html>", /HTML page/],
        [() => new Response("Not found", html), /HTML page/],
        [xsd(["A".repeat(5000)]), /larger than 5000 bytes/],
        [redirect("/a.xsd"), /more than 10 times/],
        // The same server, under a name that the config does not allow.
        [
          redirect(
            `http://${site.host.replace("127.0.0.1", "localhost")}/b.xsd`,
          ),
          /no allowed host/,
        ],
        [redirect(local), /no allowed host/],
        [xsd([], including(local)), /may not refer to the local file/],
      ]
    ) {
      site.pages["/a.xsd"] = page;
      assert.match(await failure(p), message);
    }
    assert.ok(
      !site.requests.includes("/b.xsd") && !p.files().includes("jaxb.lock"),
    );
    site.pages["/a.xsd"] = () => new Response(xsd(["Apple"]), html);
    assert.equal(await p.statuses(), "shop ran");
  },
);

remoteTest(
  "passing failures are retried, so many times and no more",
  async (p, site) => {
    Object.assign(p.config.remote, { retries: 1 });
    site.pages["/a.xsd"] = () => new Response("", { status: 503 });
    assert.match(await failure(p), /503.*2 attempts/);
    site.pages["/a.xsd"] = () =>
      new Response(xsd(["Apple"]), {
        status: site.requests.length < 4 ? 500 : 200,
      });
    assert.equal(await p.statuses(), "shop ran");
    assert.equal(site.requests.length, 4);
  },
);

remoteTest("update pins nothing that does not load", async (p, site) => {
  site.pages["/a.xsd"] = xsd(["Apple"]);
  await p.generate();
  const before = [p.read("jaxb.lock"), p.read(copyOf(p))];
  for (const page of [xsd(["Apple"]).slice(0, 60), '{"error":"busy"}']) {
    site.pages["/a.xsd"] = page;
    const { code, err } = await p.command("update");
    assert.match(err, /do not load with the new documents/);
    assert.deepEqual([code, p.read("jaxb.lock"), p.read(copyOf(p))], [
      1,
      ...before,
    ]);
  }
});

remoteTest(
  "a redirect's query is neither kept nor a change",
  async (p, site) => {
    site.pages = {
      "/a.xsd": () => redirect(`/blob.xsd?token=${site.requests.length}`)(),
      "/blob.xsd": xsd(["Apple"]),
    };
    await p.generate();
    assert.doesNotMatch(p.read("jaxb.lock"), /token/);
    assert.equal((await p.command("update", "--check")).code, 0);
  },
);

remoteTest(
  "the charset of the answer wins over the declaration",
  async (p, site) => {
    const text = `<?xml version="1.0" encoding="UTF-8"?>${xsd(["Café"])}`;
    site.pages["/a.xsd"] = () =>
      new Response(Uint8Array.from(text, (each) => each.charCodeAt(0)), {
        status: 203,
        headers: { "content-type": 'text/xml; charset="iso-8859-1"' },
      });
    assert.equal(await p.statuses(), "shop ran");
    assert.equal(p.read(copyOf(p)), text);
  },
);

remoteTest(
  "a lasting failure or a long Retry-After is not tried again",
  async (p, site) => {
    Object.assign(p.config.remote, { retries: 2 });
    for (
      const [init, message] of [
        [{ status: 501 }, /answered 501/],
        [
          { status: 429, headers: { "retry-after": "3600" } },
          /again in 3600 s/,
        ],
      ]
    ) {
      site.requests.length = 0;
      site.pages["/a.xsd"] = () => new Response("", init);
      assert.match(await failure(p), message);
      assert.equal(site.requests.length, 1);
    }
  },
);

remoteTest(
  "a command fetches from the hosts that it is allowed",
  async (p, site) => {
    site.pages["/a.xsd"] = xsd(["Apple"]);
    const permissions = [
      "--allow-read",
      "--allow-write",
      "--allow-net=127.0.0.1",
    ];
    const call = ["xjc", "-d", "target", `http://${site.host}/a.xsd`];
    assert.equal((await p.jaxb(call, { permissions })).code, 1);
    await p.jaxb([...call, "--allow-host", site.host], { permissions });
    assert.deepEqual([p.classes(), site.requests], [["Apple"], ["/a.xsd"]]);
  },
);

remoteTest("a body that never ends times out", async (p, site) => {
  Object.assign(p.config.remote, { timeoutSeconds: 0.1 });
  const start = (controller) => controller.enqueue(new Uint8Array([60]));
  site.pages["/a.xsd"] = () => new Response(new ReadableStream({ start }));
  assert.match(await failure(p), /no complete answer in 0.1 s/);
});

remoteTest(
  "only allowed hosts are asked, and only with permission",
  async (p, site) => {
    site.pages["/a.xsd"] = xsd(["Apple"]);
    for (const command of ["generate", "update"]) {
      assert.match((await p.jaxb([command])).err, /Add --allow-net/);
    }
    for (const remote of [undefined, { allowedHosts: [] }]) {
      p.config.remote = remote;
      assert.match(
        await failure(p),
        new RegExp(`"${site.host}".*allowedHosts|allowedHosts.*"${site.host}"`),
      );
    }
    assert.deepEqual(site.requests, []);
  },
);

Deno.test("hosts match by name, port and wildcard", () => {
  const allowedHosts = ["A.example", "b.example:443", "*.c.example"];
  for (
    const [url, expected] of [
      ["http://a.example:81/", true],
      ["https://b.example/", true],
      ["http://b.example/", false],
      ["https://x.c.example/", true],
      ["https://xc.example/", false],
      ["https://a.example.other.example/", false],
      ["https://a.example@other.example/", false],
      ["ftp://a.example/", false],
    ]
  ) assert.equal(isAllowed(new URL(url), { allowedHosts }), expected, url);
});
