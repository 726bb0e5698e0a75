import { InputMethod } from "./InputMethod";
import { TouchedField } from "./TouchedField";
import { Wedge } from "./Wedge";

const LOOKS_LIKE_A_BARCODE = /^\]\w\w|\d{8}/;
/** Some scanners end with both a carriage return and a line feed. */
const SECOND_ENTER_MS = 40;
/** How long to wait for an Enter after a whole code that an input method has put in. */
const NO_ENTER_MS = 150;

export interface ScanHandling {
  onScan(code: string): void;
  /** Quick keys that do not look like a barcode count only if this says so. */
  isKnown(code: string): boolean;
  /** Listens in password fields, and nowhere else. */
  inSecrets: boolean;
}

/** Hears a scanner that types, whatever has the focus, and takes its code back out of the field that it was typed into. */
export class ScanListener {
  private readonly wedge = new Wedge();
  private readonly inputMethod = new InputMethod();
  private field?: TouchedField;
  private scannedAt = Number.NEGATIVE_INFINITY;
  private unended?: ReturnType<typeof setTimeout>;

  constructor(private readonly handling: ScanHandling) {}

  listen(signal: AbortSignal) {
    const options = { capture: true, signal };
    window.addEventListener("keydown", (event) => this.hears(event) && this.onKey(event), options);
    window.addEventListener("beforeinput", (event) => this.hears(event) && this.onText(event), options);
    window.addEventListener("compositionend", () => this.inputMethod.endWord(), options);
    window.addEventListener("pointerdown", () => this.field?.release(), options);
    signal.addEventListener("abort", () => clearTimeout(this.unended));
  }

  private hears({ target }: Event): boolean {
    return (target instanceof HTMLInputElement && target.type === "password") === this.handling.inSecrets;
  }

  private onKey(event: KeyboardEvent) {
    // Autofill sends key events with no key.
    if (!event.key) {
      return;
    }
    clearTimeout(this.unended);
    this.inputMethod.press(event);
    if (!this.wedge.isMidBurst(event.timeStamp)) {
      this.field?.release();
      this.field = undefined;
    }
    this.field ??= TouchedField.of(event.target);
    const code = this.wedge.press(event);
    const isCharacter = event.key.length === 1 && !event.altKey && !event.ctrlKey && !event.metaKey;
    const holdMs = isCharacter && this.field && this.wedge.holdMs(this.field.isEmptySearch);
    if (this.isCode(code)) {
      swallow(event);
      this.accept(code, event.timeStamp);
    } else if (event.key === "Enter" && event.timeStamp - this.scannedAt < SECOND_ENTER_MS) {
      swallow(event);
    } else if (holdMs) {
      this.field?.hold(event, holdMs);
    } else {
      this.field?.release();
    }
  }

  private onText(event: InputEvent) {
    // The first key of a scan may move the focus into a field, and then be typed there.
    this.field ??= TouchedField.of(event.target);
    const text = this.inputMethod.added(event);
    const code = this.wedge.insert(text, event.timeStamp);
    if (this.isCode(code)) {
      swallow(event);
      // A word that is being composed cannot be refused, only taken out again.
      setTimeout(() => this.accept(code, event.timeStamp));
    } else if (LOOKS_LIKE_A_BARCODE.test(text) && this.handling.isKnown(text)) {
      this.unended = setTimeout(() => this.accept(text, performance.now()), NO_ENTER_MS);
    }
  }

  private isCode(code: string | undefined): code is string {
    return code !== undefined && (LOOKS_LIKE_A_BARCODE.test(code) || this.handling.isKnown(code));
  }

  private accept(code: string, at: number) {
    this.scannedAt = at;
    this.inputMethod.endWord();
    this.field?.restore();
    this.handling.onScan(code);
  }
}

function swallow(event: Event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
