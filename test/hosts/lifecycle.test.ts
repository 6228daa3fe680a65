import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { draw } from "turnout";
import onNode from "turnout/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { deferred, listen } from "../support/http.js";
import { eventSources } from "../support/streams.js";

const waitFor = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

function sendRaw({ port }, path, count = 1) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  socket.write(`GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`.repeat(count));
  return socket;
}

const HTTP1_HOSTS = HOSTS.filter(({ http2 }) => !http2);

describe.each(HTTP1_HOSTS)("a client that leaves, on $name", ({ serve }) => {
  test("a TCP reset during an event stream aborts the signal, and is no error", async () => {
    const { counts, events } = eventSources();
    const app = await serve((r) => r.get("events", (c) => c.sse(events(c))));
    const socket = sendRaw(app, "/events").resume();
    await waitFor(() => expect(counts.started).toBe(1));
    socket.resetAndDestroy();
    await waitFor(() => expect(counts).toEqual({ started: 1, ended: 1, aborted: 1 }));
    expect(app.logs.filter(({ level }) => level >= 50)).toEqual([]);
  });

  test("a TCP reset aborts the signal also where the stream ends when it is destroyed", async () => {
    const signals = [];
    const app = await serve((r) =>
      r.get("download", (c) => {
        signals.push(c.signal);
        return Readable.fromWeb(new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from("a")) }));
      }),
    );
    const socket = sendRaw(app, "/download");
    await once(socket, "data");
    socket.resetAndDestroy();
    await waitFor(() => expect(signals[0].aborted).toBe(true));
  });
});

// A fetch handler learns of its client only from the runtime.
describe.each(HTTP1_HOSTS.filter(({ adapter }) => adapter !== "fetch"))("pipelining, on $name", ({ serve }) => {
  test("500 event streams on one connection all end when it closes, with no listener warning", async () => {
    const onWarning = vi.fn();
    process.on("warning", onWarning);
    onTestFinished(() => process.off("warning", onWarning));
    const { counts, events } = eventSources();
    const app = await serve((r) => r.get("events", (c) => c.sse(events(c))));
    const socket = sendRaw(app, "/events", 500).resume();
    await waitFor(() => expect(counts.started).toBe(500));
    socket.destroy();
    await waitFor(() => expect(counts).toEqual({ started: 500, ended: 500, aborted: 500 }));
    expect(onWarning).not.toHaveBeenCalled();
  });

  test("a waiting handler that first reads its signal after the connection closed finds it aborted", async () => {
    const contexts = [];
    const app = await serve((r) => r.get("wait", (c) => new Promise(() => contexts.push(c))));
    const socket = sendRaw(app, "/wait", 3);
    await waitFor(() => expect(contexts).toHaveLength(3));
    const { signal } = contexts[0];
    socket.destroy();
    await once(signal, "abort");
    expect(contexts.map((c) => c.signal.aborted)).toEqual([true, true, true]);
  });

  test("queued Node streams are destroyed, and an answered request's signal stays quiet", async () => {
    const streams = [];
    const signals = [];
    const app = await serve((r) => {
      r.get("done", (c) => signals.push(c.signal));
      r.get("quiet", () => streams[streams.push(new Readable({ read() {} })) - 1]);
    });
    const socket = sendRaw(app, "/done");
    await once(socket, "data");
    socket.write("GET /quiet HTTP/1.1\r\nHost: a\r\n\r\n".repeat(3));
    await waitFor(() => expect(streams).toHaveLength(3));
    socket.destroy();
    await waitFor(() => expect(streams.map(({ destroyed }) => destroyed)).toEqual([true, true, true]));
    expect(signals[0].aborted).toBe(false);
  });
});

test.each(HOSTS)("a generator that fails right after its first chunk is cut off, on $name", async ({ serve }) => {
  const app = await serve((r) =>
    r.get("fails", async function* () {
      yield "first";
      throw new Error("Half-way");
    }),
  );
  await expect(app.get("/fails")).rejects.toThrow();
});

describe.each(HOSTS)("AsyncLocalStorage in a stream, on $name", ({ serve }) => {
  const tenants = new AsyncLocalStorage();
  const withTenant = (c, next) => tenants.run(c.query.tenant, next);
  const waiting = async (_, next) => {
    await tick();
    return await next();
  };

  async function* stores() {
    for (let chunk = 0; chunk < 3; chunk++) {
      yield `<${tenants.getStore()}>`;
      await tick();
    }
  }

  const shared = { [Symbol.asyncIterator]: stores };
  const pullStream = (source) =>
    new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await source.next();
          if (done) controller.close();
          else controller.enqueue(Buffer.from(value));
        },
      },
      { highWaterMark: 0 },
    );
  const HANDLERS = {
    events: (c) => c.sse(stores()),
    returned: stores,
    later: () => tick().then(stores),
    shared: () => shared,
    wrapped: () => Readable.from(stores()),
    response: () => new Response(pullStream(stores())),
    negotiated: (c) => c.respondTo({ csv: stores }),
  };

  test("every chunk sees the store that middleware set for its own request", async () => {
    const app = await serve((r) => {
      for (const [name, handler] of Object.entries(HANDLERS)) {
        r.get(name, handler, { use: [withTenant] });
        r.get(`nested/${name}`, handler, { use: [waiting, withTenant, waiting] });
      }
    });
    for (const path of Object.keys(HANDLERS).flatMap((name) => [`/${name}`, `/nested/${name}`])) {
      const answers = await Promise.all(["a", "b"].map((tenant) => app.get(`${path}?tenant=${tenant}`)));
      const seen = answers.map(({ text }) => text.match(/<\w+>/g).join(""));
      expect([path, ...seen]).toEqual([path, "<a><a><a>", "<b><b><b>"]);
    }
  });

  test("a generator's finally sees the store after the client has left", async () => {
    const seen = [];
    async function* endless() {
      try {
        for (;;) yield await tick("x".repeat(1000));
      } finally {
        seen.push(tenants.getStore());
      }
    }
    const app = await serve((r) => {
      r.get("returned", endless, { use: [withTenant] });
      r.get("events", (c) => c.sse(endless()), { use: [withTenant] });
    });
    for (const name of ["returned", "events"]) {
      const request = app.open("GET", `/${name}?tenant=${name}`).on("error", () => {});
      const [response] = await once(request.end(), "response");
      for await (const chunk of response.on("error", () => {})) if (chunk.includes("x")) break;
      request.destroy();
      await waitFor(() => expect(seen).toContain(name));
    }
  });

  test("every chunk sees a store that was set around the host", async () => {
    const around = (listener) => (req, res) => tenants.run("host", listener, req, res);
    const app = await serve(
      (r) => {
        r.get("returned", stores);
        r.get("events", HANDLERS.events);
      },
      { around },
    );
    for (const path of ["/returned", "/events"])
      expect((await app.get(path)).text.match(/<\w+>/g)).toEqual(["<host>", "<host>", "<host>"]);
  });
});

test.each([
  ["text", "Łódź", 7],
  ["JSON", { a: 1 }, 7],
])("turnout/node shows an access log the length and type of %s on finish", async (_, result, length) => {
  const listener = onNode(
    draw((r) => r.get("a", () => result)),
    { logger: false },
  );
  const logged = deferred();
  const app = await listen((req, res) => {
    res.on("finish", () => logged.resolve([res.getHeader("content-length"), res.getHeader("content-type")]));
    listener(req, res);
  });
  const { headers } = await app.get("/a");
  expect(await logged.promise).toEqual([length, headers["content-type"]]);
});
