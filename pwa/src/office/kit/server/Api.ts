import type { Schemas } from "../../../api/wire";
import { type Credentials, Unreachable } from "../../../sync/Connection";
import { type Answer, addressOf, type Input, type Method, type Route } from "./routes";

/** A line that has gone silent must end in an error. A file may take as long as it needs. */
const TIMEOUT_MS = 45_000;

/** Flux itself refused a request. */
export class Problem extends Error {
  constructor(readonly answer: Schemas["ProblemDetail"]) {
    super(answer.detail);
  }
}

/** The REST routes, typed from the OpenAPI document. A call returns Flux's own answer or throws. */
export class Api {
  readonly get = this.calling("get");
  readonly post = this.calling("post");
  readonly put = this.calling("put");
  readonly patch = this.calling("patch");
  readonly delete = this.calling("delete");

  constructor(
    private readonly credentials?: Credentials,
    private readonly locationId?: string,
    private readonly headers?: Record<string, string>,
  ) {}

  /** A GET whose answer the caller has already typed. */
  async read<Value>(route: string, input?: unknown): Promise<Value> {
    return whole((await this.request("get", route, input)).json());
  }

  /** The answer as a file, under the name that the server gives it. */
  async download<Name extends Route<"get">>(route: Name, input: Input<"get", Name>) {
    const response = await this.request("get", route, input);
    const disposition = response.headers.get("Content-Disposition") ?? "";
    const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
    const name = encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
    return new File([await whole(response.blob())], name ?? "flux");
  }

  private calling<Verb extends Method>(method: Verb) {
    return async <Name extends Route<Verb> & string>(route: Name, input?: Input<Verb, Name>) => {
      const response = await this.request(method, route, input);
      return (response.status === 204 ? undefined : await whole(response.json())) as Answer<Verb, Name>;
    };
  }

  private async request(method: Method, route: string, input?: unknown): Promise<Response> {
    const { body, ...parameters }: { body?: object; locationId?: string } = input ?? {};
    const locationId = parameters.locationId ?? (route.startsWith("L") ? this.locationId : undefined);
    const address = addressOf(route, { ...parameters, locationId });
    let response = await this.exchange(method, address, body);
    if (response.status === 401 && (await this.credentials?.renew?.())) {
      response = await this.exchange(method, address, body);
    }
    if (!response.ok) {
      throw new Problem(await whole(response.json()));
    }
    return response;
  }

  private async exchange(method: Method, address: string, body?: object): Promise<Response> {
    const token = await this.credentials?.token();
    const isFile = body instanceof Blob;
    const headers = {
      ...this.headers,
      ...(token && { Authorization: `Bearer ${token}` }),
      ...(body && { "Content-Type": isFile ? "application/octet-stream" : "application/json" }),
    };
    const request = { method: method.toUpperCase(), headers, body: isFile ? body : JSON.stringify(body) };
    const signal = isFile || /\/(export|journal)/.test(address) ? undefined : AbortSignal.timeout(TIMEOUT_MS);
    const response = await whole(fetch(address, { ...request, signal, cache: "no-store" }));
    if (!response.headers.has("Flux-Time")) {
      throw new Unreachable(response.status);
    }
    return response;
  }
}

/** For the routes that need no sign-in. */
export const openApi = new Api();

function whole<Value>(transfer: Promise<Value>): Promise<Value> {
  return transfer.catch(() => {
    throw new Unreachable();
  });
}
