import type { Change, Operation, Result } from "../../api/wire";

interface Request {
  path: string;
  token: string;
  operations: Operation[];
}

/** Answers in the server's place, or lets the server answer through `next`. */
export type Fault = (request: Request, next: () => Response) => Response | Promise<Response>;

/** Just enough of the protocol to put the engine through its faults. The browser tests use the real server. */
export class FakeServer {
  readonly kept = new Map<string, { operation: Operation; result: Result }>();
  readonly pushes: Operation[][] = [];
  changes: Change[] = [];
  epoch = "first";
  time = Date.parse("2026-03-02T09:30:00Z");
  pageSize = 1_000;
  lastVersion?: string | null;
  fault?: Fault;
  decide: (operation: Operation) => Partial<Result> = () => ({});
  private waiters: (() => void)[] = [];

  readonly fetch = async (url: string, init: RequestInit): Promise<Response> => {
    const { pathname, searchParams } = new URL(url, "http://localhost");
    const path = pathname.split("/").at(-1) ?? "";
    const cursor = searchParams.get("cursor");
    const operations: Operation[] = init.body ? JSON.parse(String(init.body)).operations : [];
    if (path === "wait" && cursor === this.cursorAt(this.changes.length)) {
      await new Promise<void>((resolve, reject) => {
        this.waiters.push(resolve);
        init.signal?.addEventListener("abort", reject);
      });
    }
    const next = () => this.answer(path === "push" ? this.push(operations) : this.pull(cursor));
    this.lastVersion = new Headers(init.headers).get("Flux-Version");
    const token = new Headers(init.headers).get("Authorization")?.replace("Bearer ", "") ?? "";
    return this.fault ? this.fault({ path, token, operations }, next) : next();
  };

  answer(body: object, status = 200, headers: Record<string, string> = {}): Response {
    return Response.json(body, { status, headers: { "Flux-Time": new Date(this.time).toISOString(), ...headers } });
  }

  publish(...changes: Change[]) {
    this.changes.push(...changes);
    for (const wake of this.waiters.splice(0)) {
      wake();
    }
  }

  restoreEmptyBackup() {
    this.epoch = `${this.epoch}-restored`;
    this.kept.clear();
    this.changes = [];
  }

  private push(operations: Operation[]) {
    this.pushes.push(operations);
    const results = operations.map((operation) => {
      const applied: Result = {
        id: operation.id,
        outcome: "applied",
        reasons: [],
        flags: [],
        seal: `${operation.id}!`,
      };
      const kept = this.kept.get(operation.id) ?? { operation, result: { ...applied, ...this.decide(operation) } };
      if (kept.result.outcome !== "rejected") {
        this.kept.set(operation.id, kept);
      }
      return kept.result;
    });
    return { results };
  }

  private pull(cursor: string | null) {
    const [epoch = this.epoch, position = "0"] = cursor?.split(":") ?? [];
    const reset = epoch !== this.epoch;
    const start = reset ? 0 : Number(position);
    const end = Math.min(start + this.pageSize, this.changes.length);
    const more = end < this.changes.length;
    return { changes: this.changes.slice(start, end), cursor: this.cursorAt(end), more, epoch: this.epoch, reset };
  }

  private cursorAt(position: number) {
    return `${this.epoch}:${position}`;
  }
}
