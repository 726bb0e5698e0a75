import { GROUP_SEPARATOR } from "./gs1";

/** Scanners type a key every few milliseconds. People manage that for two keys, never for three and Enter. */
const LONGEST_GAP_MS = 80;
const LONGEST_MEAN_GAP_MS = 35;
const SHORTEST_CODE = 3;

type Key = Pick<KeyboardEvent, "key" | "timeStamp" | "ctrlKey" | "repeat">;

/** Tells a keyboard-wedge scanner from a person by the keys' own times, which a busy screen does not distort. */
export class Wedge {
  private typed = "";
  private startedAt = 0;
  private lastKeyAt = Number.NEGATIVE_INFINITY;

  /** Whether a key at this time would carry on from the one before it. */
  isMidBurst(timeStamp: number): boolean {
    return this.typed !== "" && timeStamp - this.lastKeyAt <= LONGEST_GAP_MS;
  }

  /**
   * How long to keep the last key out of its field, in case a scan goes on; nothing, if it is typing.
   * An empty search is worth the wait from the first digit, since that is where most scans land.
   */
  holdMs(isEmptySearch: boolean): number | undefined {
    if (!/^\d+$/.test(this.typed)) {
      return undefined;
    }
    if (this.isFast(this.typed.length - 1)) {
      return LONGEST_GAP_MS;
    }
    return isEmptySearch ? LONGEST_MEAN_GAP_MS : undefined;
  }

  /** Returns the code, if this key ends a scan. */
  press({ key, timeStamp, ctrlKey, repeat }: Key): string | undefined {
    const ends = key === "Enter" || key === "Tab";
    if (key.length > 1 && !ends) {
      return undefined;
    }
    if (!this.isMidBurst(timeStamp) || repeat) {
      this.typed = "";
      this.startedAt = timeStamp;
    }
    this.lastKeyAt = timeStamp;
    if (!ends) {
      this.typed += ctrlKey && key === "]" ? GROUP_SEPARATOR : key;
      return undefined;
    }
    const code = this.isFast(this.typed.length) ? this.typed : undefined;
    this.typed = "";
    return code;
  }

  /** The same for text that came with no keys, and so all at one moment. */
  insert(text: string, timeStamp: number): string | undefined {
    const keys = [...text].map((character) => (/[\r\n\t]/.test(character) ? "Enter" : character));
    return keys.map((key) => this.press({ key, timeStamp, ctrlKey: false, repeat: false })).find(Boolean);
  }

  private isFast(gaps: number): boolean {
    return this.typed.length >= SHORTEST_CODE && this.lastKeyAt - this.startedAt <= gaps * LONGEST_MEAN_GAP_MS;
  }
}
