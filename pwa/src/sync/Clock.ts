import type { DeviceDatabase } from "./database";
import type { Platform } from "./platform";

const SLOWEST_USEFUL_ANSWER_MS = 10_000;
const TOLERANCE_MS = 2_000;

/** The device's clock, corrected by the server's. The correction is remembered for a start with no network. */
export class Clock {
  private offsetMs = 0;

  constructor(
    private readonly platform: Platform,
    private readonly db: DeviceDatabase,
  ) {}

  async load() {
    this.offsetMs = (await this.db.read("clockOffsetMs")) ?? 0;
  }

  now(): Date {
    return new Date(this.platform.now() + this.offsetMs);
  }

  /** The server read its clock at some moment of the round trip, so only an error beyond that counts. */
  async correct(serverTime: number, sentAt: number, receivedAt: number) {
    const roundTripMs = receivedAt - sentAt;
    const offsetMs = Math.round(serverTime - (sentAt + receivedAt) / 2);
    const isTelling = roundTripMs >= 0 && roundTripMs <= SLOWEST_USEFUL_ANSWER_MS;
    if (isTelling && Math.abs(offsetMs - this.offsetMs) > TOLERANCE_MS + roundTripMs / 2) {
      this.offsetMs = offsetMs;
      await this.db.write("clockOffsetMs", offsetMs);
    }
  }
}
