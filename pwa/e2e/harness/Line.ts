import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** The network between a browser and the server. Cutting it stops the service worker's requests too. */
export class Line {
  /** How long each answer is kept back. */
  delayMs = 0;
  private isCut = false;
  private readonly sockets = new Set<Socket>();
  private readonly listener = createServer((browser) => this.join(browser));

  private constructor(private readonly serverPort: number) {}

  static async to(serverPort: number): Promise<Line> {
    const line = new Line(serverPort);
    await once(line.listener.listen(0, "127.0.0.1"), "listening");
    return line;
  }

  get url() {
    return `http://127.0.0.1:${(this.listener.address() as AddressInfo).port}`;
  }

  cut() {
    this.isCut = true;
    for (const socket of this.sockets) {
      socket.destroy();
    }
  }

  mend() {
    this.isCut = false;
  }

  async close() {
    this.cut();
    await once(this.listener.close(), "close");
  }

  private join(browser: Socket) {
    if (this.isCut) {
      browser.resetAndDestroy();
      return;
    }
    const server = connect(this.serverPort, "127.0.0.1");
    const later = (pass: () => void) => setTimeout(pass, this.delayMs);
    browser.pipe(server);
    server.on("data", (chunk) => later(() => browser.write(chunk)));
    server.on("close", () => later(() => browser.end()));
    browser.on("close", () => server.destroy());
    for (const socket of [browser, server]) {
      this.sockets.add(socket.setNoDelay());
      socket.on("error", () => socket.destroy());
      socket.on("close", () => this.sockets.delete(socket));
    }
  }
}
