import { randomUUID } from "node:crypto";
import type { BodyOf, OperationType, Result } from "../../src/api/wire";

/** The HTTP API as one signed-in person, for setting a scene and for checking the books. */
export class Api {
  private constructor(
    private readonly url: string,
    readonly token?: string,
  ) {}

  static async signIn(url: string, username: string, password: string): Promise<Api> {
    const { accessToken } = await new Api(url).post<{ accessToken: string }>("/auth/login", { username, password });
    return new Api(url, accessToken);
  }

  get<Answer>(path: string): Promise<Answer> {
    return this.send("GET", path);
  }

  post<Answer = { id: string }>(path: string, body: object): Promise<Answer> {
    return this.send("POST", path, body);
  }

  async send<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: {
        "Content-Type": body instanceof Blob ? body.type : "application/json",
        ...(this.token && { Authorization: `Bearer ${this.token}` }),
      },
      body: body instanceof Blob ? body : body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) {
      throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    }
    return text && JSON.parse(text);
  }

  async push<Type extends OperationType>(locationId: string, type: Type, body: BodyOf<Type>, at = new Date()) {
    const operations = [{ id: randomUUID(), type, occurredAt: at.toISOString(), body }];
    const { results } = await this.post<{ results: [Result] }>(`/locations/${locationId}/sync/push`, { operations });
    return results[0];
  }
}
