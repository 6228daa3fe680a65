// ws is an optional peer, and a routes file must load without it, as for `turnout routes`.
import { createRequire } from "node:module";
import type { WebSocketServer } from "ws";
import { RouteDefinitionError, usageError } from "#core";

const MISSING = 'turnout/websocket needs the package "ws", which is not installed. Run: npm install ws';

let loading: Promise<typeof WebSocketServer> | undefined;

export function loadServerClass(): Promise<typeof WebSocketServer> {
  loading ??= importServerClass();
  return loading;
}

async function importServerClass(): Promise<typeof WebSocketServer> {
  try {
    return (await import("ws")).WebSocketServer;
  } catch (error) {
    throw usageError("missing_ws", MISSING, error);
  }
}

/** Fails at start-up, where it can. A bundle may hold ws and have no node_modules, so there the first upgrade tells. */
export function assertInstalled(): void {
  if (!import.meta.url?.endsWith("/websocket/dist/library.js")) return;
  try {
    createRequire(import.meta.url).resolve("ws");
  } catch {
    throw new RouteDefinitionError("missing_ws", MISSING);
  }
}
