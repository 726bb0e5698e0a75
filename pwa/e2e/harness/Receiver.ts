import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

/** A server on loopback that keeps what Flux posts to it. */
export class Receiver {
  status = 204;
  readonly requests: { headers: IncomingHttpHeaders; body: Buffer }[] = [];

  private readonly server = createServer(async (request, response) => {
    this.requests.push({ headers: request.headers, body: await buffer(request) });
    response.writeHead(this.status).end();
  });

  static async start(): Promise<Receiver> {
    const receiver = new Receiver();
    await once(receiver.server.listen(0, "127.0.0.1"), "listening");
    return receiver;
  }

  get url() {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/flux`;
  }

  close() {
    this.server.close();
  }
}
