import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { freePort } from "./freePort";

export const OWNER_PASSWORD = "a password for tests";

const JAR = fileURLToPath(new URL("../../../backend/target/quarkus-app/quarkus-run.jar", import.meta.url));
const JAVA_OPTIONS = fileURLToPath(new URL("../../../archive/java.options", import.meta.url));
const PWA = fileURLToPath(new URL("../../dist", import.meta.url));
const START_TIMEOUT_MS = 150_000;

interface Options {
  demo?: boolean;
  /** Leaves the first start to the set-up screen, whose link is then in `output`. */
  withoutOwner?: boolean;
  /** More options for `start`. */
  flags?: string[];
  /** Fills the data folder before the first start. */
  prepare?(server: Server): unknown;
}

/** The packaged server with its own PostgreSQL, on a temporary folder and a free port. */
export class Server {
  output = "";
  readonly folder = mkdtempSync(join(tmpdir(), "flux-e2e-"));
  readonly data = join(this.folder, "data");
  private process?: ChildProcess;

  private constructor(
    readonly port: number,
    private readonly options: Options,
  ) {
    // Under root, PostgreSQL runs as another user, who has to be able to reach its files.
    chmodSync(this.folder, 0o711);
  }

  static async start(options: Options = {}): Promise<Server> {
    const server = new Server(await freePort(), options);
    try {
      await options.prepare?.(server);
      await server.run();
    } catch (error) {
      await server.remove();
      throw error;
    }
    return server;
  }

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  async run() {
    const { demo, flags = [] } = this.options;
    const child = this.spawn("start", "--port", String(this.port), ...flags, ...(demo ? ["--demo"] : []));
    this.process = child;
    await this.ready();
  }

  async ready() {
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!(await fetch(`${this.url}/q/health/ready`).catch(() => undefined))?.ok) {
      if (this.process?.exitCode !== null || this.process.signalCode || Date.now() > deadline) {
        throw new Error(`The server did not start:\n${this.output}`);
      }
      await sleep(200);
    }
  }

  /** Runs another of the server's commands, such as `backup`, on the same data folder. */
  async command(...words: string[]) {
    const [exitCode] = await once(this.spawn(...words), "exit");
    if (exitCode !== 0) {
      throw new Error(`${words.join(" ")} failed:\n${this.output}`);
    }
  }

  async stop(signal: "SIGTERM" | "SIGKILL" = "SIGTERM") {
    if (this.process?.exitCode === null && this.process.kill(signal)) {
      await once(this.process, "exit");
    }
    this.process = undefined;
  }

  async remove() {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private spawn(...words: string[]): ChildProcess {
    const { FLUX_DB_URL, FLUX_OWNER_PASSWORD, ...inherited } = process.env;
    const owner = this.options.withoutOwner ? {} : { FLUX_OWNER_PASSWORD: OWNER_PASSWORD };
    const env = { ...inherited, ...owner, FLUX_PWA_DIR: PWA };
    // Making the shop's RSA keys is many times slower without the optimising compiler.
    const forKeys = words.includes("--lan") ? ["-XX:TieredStopAtLevel=4"] : [];
    const java = [`@${JAVA_OPTIONS}`, ...(process.env.FLUX_JAVA_OPTIONS?.split(" ") ?? []), ...forKeys, "-jar", JAR];
    const child = spawn("java", [...java, ...words, "--data", this.data], { env });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        this.output += chunk;
      });
    }
    return child;
  }
}
