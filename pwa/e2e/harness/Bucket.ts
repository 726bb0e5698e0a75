import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

/** Keeps what is put in it, on loopback. It checks no signature: the server's own tests have a real S3 judge that. */
export class Bucket {
  readonly objects = new Map<string, Buffer>();
  isLocked = false;

  private readonly server = createServer(async (request, response) => {
    const { method, url = "" } = request;
    const body = await buffer(request);
    if (this.isLocked) {
      response.statusCode = 403;
    } else if (method === "PUT") {
      this.objects.set(url, body);
    } else if (method === "DELETE") {
      this.objects.delete(url);
    }
    response.end(method === "GET" ? this.objects.get(url) : undefined);
  });

  static async open(): Promise<Bucket> {
    const bucket = new Bucket();
    await once(bucket.server.listen(0, "127.0.0.1").unref(), "listening");
    return bucket;
  }

  get url() {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }
}
