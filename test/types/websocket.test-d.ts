import { createServer, type Server } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { draw } from "turnout";
import { acceptUpgrades, type WebSocketHandler, websocket } from "turnout/websocket";
import { expectTypeOf, test } from "vitest";
import type { WebSocket } from "ws";
import { z } from "zod";

test("a WebSocket handler's context comes from its route", () => {
  const join: WebSocketHandler<{ id: string }> = (socket, c) => socket.send(c.params.id);
  const anywhere = websocket((socket, c) => socket.send(c.path));
  draw((r) => {
    r.get(
      "rooms/:id",
      websocket((socket, c) => {
        expectTypeOf(socket).toEqualTypeOf<WebSocket>();
        expectTypeOf(c.params).toEqualTypeOf<{ id: string; format?: string }>();
      }),
    );
    r.get("feeds/:id", {
      to: websocket((_, c) => expectTypeOf(c.params).toEqualTypeOf<{ id: string; format?: string }>()),
    });
    r.get(
      "counts/:id",
      websocket((_, c) => {
        expectTypeOf(c.params.id).toEqualTypeOf<number>();
        expectTypeOf(c.query).toEqualTypeOf<{ since: number }>();
      }),
      { schema: { params: z.object({ id: z.coerce.number() }), query: z.object({ since: z.coerce.number() }) } },
    );
    r.get("named/:id", websocket(join));
    r.get("anywhere/:id", anywhere);
    r.get(
      "rooms/:id",
      // @ts-expect-error the pattern has no such param
      websocket((socket, c) => socket.send(c.params.slug)),
    );
  });
});

test("acceptUpgrades gives back its server", () => {
  expectTypeOf(acceptUpgrades(createServer())).toExtend<Server>();
  acceptUpgrades(createSecureServer()).setSecureContext({});
  // @ts-expect-error an app is no server
  acceptUpgrades(() => {});
});
