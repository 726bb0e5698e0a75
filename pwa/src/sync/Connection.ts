import type { Clock } from "./Clock";
import type { Platform } from "./platform";
import { VERSION } from "./release";

const TIMEOUT_MS = 60_000;

export interface Credentials {
  /** A till's credential or a person's access token. */
  token(): string | Promise<string>;
  /** Called after a 401. Resolves to whether `token` now has a new one. */
  renew?(): Promise<boolean>;
}

/** Nothing answered, or what answered was not Flux. */
export class Unreachable extends Error {
  constructor(readonly foreignStatus?: number) {
    super(foreignStatus ? `Something other than Flux answered ${foreignStatus}` : "The server cannot be reached");
  }
}

interface Problem {
  code?: string;
  detail?: string;
  operationIds?: string[];
}

/** Flux itself answered with an error. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
    readonly retryAfterMs = 0,
  ) {
    super(problem.detail ?? `The server answered ${status}`);
  }
}

interface Call {
  body?: string;
  signal?: AbortSignal;
  timeoutMs?: number;
}

/** Requests to one branch, which either return Flux's own answer or throw. */
export class Connection {
  constructor(
    private readonly platform: Platform,
    private readonly branchUrl: string,
    private readonly credentials: Credentials,
    private readonly clock: Clock,
  ) {}

  async request<Answer>(path: string, call: Call = {}): Promise<Answer> {
    try {
      return await this.attempt(path, call);
    } catch (error) {
      if (error instanceof Refused && error.status === 401 && (await this.credentials.renew?.())) {
        return this.attempt(path, call);
      }
      throw error;
    }
  }

  private async attempt<Answer>(path: string, call: Call): Promise<Answer> {
    const token = await this.credentials.token();
    const sentAt = this.platform.now();
    const { response, text } = await this.exchange(path, token, call);
    const serverTime = Date.parse(response.headers.get("Flux-Time") ?? "");
    if (Number.isNaN(serverTime)) {
      throw new Unreachable(response.status);
    }
    await this.clock.correct(serverTime, sentAt, this.platform.now());
    const json = parse(text);
    if (!response.ok) {
      throw new Refused(response.status, json ?? {}, Number(response.headers.get("Retry-After")) * 1000 || 0);
    }
    if (!json) {
      throw new Unreachable();
    }
    return json as Answer;
  }

  private async exchange(path: string, token: string, { body, signal, timeoutMs = TIMEOUT_MS }: Call) {
    const request = new AbortController();
    const done = new AbortController();
    const abort = () => request.abort();
    signal?.addEventListener("abort", abort, { signal: done.signal });
    void this.platform.sleep(timeoutMs, done.signal).then(() => done.signal.aborted || abort());
    try {
      signal?.throwIfAborted();
      const response = await this.platform.fetch(this.branchUrl + path, {
        method: body ? "POST" : "GET",
        headers: {
          Authorization: `Bearer ${token}`,
          "Flux-Version": VERSION,
          ...(body && { "Content-Type": "application/json" }),
        },
        body,
        cache: "no-store",
        signal: request.signal,
      });
      return { response, text: await response.text() };
    } catch {
      throw new Unreachable();
    } finally {
      done.abort();
    }
  }
}

function parse(text: string): object | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return typeof json === "object" && json ? json : undefined;
  } catch {
    return undefined;
  }
}
