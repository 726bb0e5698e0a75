import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Dice } from "./Dice";
import { Tally } from "./Tally";

export type Sabotage = "idempotency" | "cursor";

export const DEVICE_HEADER = "simulated-device";

const FAULT_RATE = 0.2;
const FAULTS = [
  "request dropped",
  "request cut short",
  "request repeated",
  "request delayed past its retry",
  "reply dropped",
  "reply cut short",
  "reply delayed",
  "login page",
  "429",
  "5xx",
  "expired token",
] as const;

interface Reply {
  status: number;
  time: string;
  body: Buffer;
}

/** The unreliable network between every device and the server, on loopback. */
export class FaultyProxy {
  readonly faults = new Tally();
  isCalm = false;
  /** Called as a push goes to the server. */
  onPush = () => {};
  private readonly dice = new Map<string, Dice>();
  private readonly stragglers = new Set<Promise<unknown>>();
  private readonly listener = createServer({ keepAliveTimeout: 600_000 }, (asked, answer) => {
    this.handle(asked, answer).catch(() => answer.destroy());
  });

  constructor(
    private readonly serverUrl: string,
    private readonly seed: number,
    private readonly sabotage?: Sabotage,
  ) {}

  /** Resolves to its address. */
  async open(): Promise<string> {
    await once(this.listener.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.listener.address() as AddressInfo).port}`;
  }

  /** Stops the faults, and lets delayed requests arrive. */
  async calm() {
    this.isCalm = true;
    await Promise.all(this.stragglers);
  }

  close() {
    this.listener.close().closeAllConnections();
  }

  private async handle(asked: IncomingMessage, answer: ServerResponse) {
    const body = await buffer(asked);
    const device = String(asked.headers[DEVICE_HEADER]);
    const dice = this.dice.get(device) ?? new Dice(this.seed, "line", device);
    this.dice.set(device, dice);
    const fault = !this.isCalm && dice.chance(FAULT_RATE) ? dice.pick(FAULTS) : undefined;
    const delayMs = dice.between(50, 1_500);
    const forward = (options = {}) => this.forward(asked, body, options);
    const repeatPush = async () => body.length > 0 && forward();
    if (fault) {
      this.faults.add(fault);
    }

    switch (fault) {
      case "request dropped":
        return answer.destroy();
      case "request delayed past its retry":
        this.leaveRunning(sleep(delayMs).then(repeatPush));
        return answer.destroy();
      case "login page":
        return answer.end("<h1>Welcome to our Wi-Fi</h1>");
      case "429":
        return answer.writeHead(429, { "Flux-Time": new Date().toISOString(), "Retry-After": "1" }).end("{}");
      case "5xx":
        return answer.writeHead(dice.pick([500, 502, 503, 504])).end("Bad gateway");
      case "request repeated":
        this.leaveRunning(repeatPush());
    }
    if (this.sabotage === "idempotency" && body.length > 0 && dice.chance(0.5)) {
      await this.forward(asked, underNewIds(body), {});
    }

    const reply = await forward({ isCut: fault === "request cut short", isExpired: fault === "expired token" });
    if (fault === "reply dropped") {
      return answer.destroy();
    }
    if (fault === "reply delayed") {
      await sleep(delayMs);
    }
    const skipsPage =
      this.sabotage === "cursor" && asked.url?.includes("/pull?") && reply.status === 200 && dice.chance(0.5);
    const sent = skipsPage
      ? Buffer.from(JSON.stringify({ ...JSON.parse(String(reply.body)), changes: [] }))
      : reply.body;
    answer.writeHead(reply.status, { "Flux-Time": reply.time, "Content-Length": sent.length });
    return fault === "reply cut short"
      ? answer.write(sent.subarray(0, sent.length / 2), () => answer.destroy())
      : answer.end(sent);
  }

  private async forward(asked: IncomingMessage, body: Buffer, { isCut = false, isExpired = false }): Promise<Reply> {
    const authorization = isExpired ? "Bearer expired" : asked.headers.authorization;
    const headers = { authorization, "Content-Type": "application/json", "Content-Length": body.length };
    const sending = request(this.serverUrl + asked.url, { method: asked.method, headers });
    if (isCut) {
      sending.write(body.subarray(0, body.length / 2), () => sending.destroy(new Error("Cut short")));
    } else {
      sending.end(body, () => body.length > 0 && this.onPush());
    }
    // A kill can fail a request after its answer has begun.
    sending.on("error", () => undefined);
    const [reply] = (await once(sending, "response")) as [IncomingMessage];
    return { status: reply.statusCode ?? 502, time: String(reply.headers["flux-time"]), body: await buffer(reply) };
  }

  private leaveRunning(work: Promise<unknown>) {
    const straggler: Promise<unknown> = work.catch(() => undefined).finally(() => this.stragglers.delete(straggler));
    this.stragglers.add(straggler);
  }
}

/** What a server that did not know a repeat when it saw one would make of it. */
function underNewIds(push: Buffer): Buffer {
  const { operations }: { operations: object[] } = JSON.parse(String(push));
  return Buffer.from(
    JSON.stringify({ operations: operations.map((operation) => ({ ...operation, id: randomUUID() })) }),
  );
}
