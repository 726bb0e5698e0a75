import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import type { Change } from "../../src/api/wire";

const ARCHIVE = fileURLToPath(new URL("../../../fixtures/1.0.0/app.tar.xz", import.meta.url));
const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Stands in front of today's server, and gives a browser the 1.0.0 app until it is retired. */
export class ReleasedApp {
  /** Changes of this kind reach the app under a name that it does not know, as a later release's would. */
  unknownKind?: Change["kind"];
  private isRetired = false;
  private readonly folder = mkdtempSync(join(tmpdir(), "flux-released-"));
  private readonly listener = createServer((asked, answer) => this.serve(asked, answer));

  private constructor(private readonly serverUrl: string) {}

  static async before(serverUrl: string): Promise<ReleasedApp> {
    const app = new ReleasedApp(serverUrl);
    execFileSync("tar", ["-xJf", ARCHIVE, "-C", app.folder]);
    await once(app.listener.listen(0, "127.0.0.1"), "listening");
    return app;
  }

  get port() {
    return (this.listener.address() as AddressInfo).port;
  }

  /** From now on everything comes from the server, as it is. */
  retire() {
    this.isRetired = true;
    this.unknownKind = undefined;
  }

  async close() {
    this.listener.close().closeAllConnections();
    await once(this.listener, "close");
    rmSync(this.folder, { recursive: true });
  }

  private serve(asked: IncomingMessage, answer: ServerResponse) {
    const { pathname } = new URL(asked.url ?? "/", this.serverUrl);
    if (this.isRetired || pathname.startsWith("/api/")) {
      this.forward(asked, answer, pathname.endsWith("/sync/pull") ? this.unknownKind : undefined);
      return;
    }
    const file = join(this.folder, extname(pathname) ? pathname : "index.html");
    answer.writeHead(200, { "Content-Type": MEDIA_TYPES[extname(file)] ?? "text/plain", "Cache-Control": "no-store" });
    // The service worker installs only if it gets every file, even the one that the archive leaves out.
    answer.end(existsSync(file) ? readFileSync(file) : "");
  }

  private forward(asked: IncomingMessage, answer: ServerResponse, unknownKind?: string) {
    const headers = { ...asked.headers, ...(unknownKind && { "accept-encoding": "identity" }) };
    const sending = request(this.serverUrl + asked.url, { method: asked.method, headers }, (reply) => {
      const { "content-length": _length, ...replyHeaders } = reply.headers;
      answer.writeHead(reply.statusCode ?? 502, replyHeaders);
      if (unknownKind) {
        const disguise = (json: string) => json.replaceAll(`"kind":"${unknownKind}"`, '"kind":"from_a_later_release"');
        text(reply).then(
          (json) => answer.end(disguise(json)),
          () => answer.destroy(),
        );
      } else {
        reply.pipe(answer);
      }
    });
    sending.on("error", () => answer.destroy());
    answer.on("close", () => answer.writableFinished || sending.destroy());
    asked.pipe(sending);
  }
}
