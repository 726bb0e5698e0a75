type Field = HTMLInputElement | HTMLTextAreaElement;

/** The field that had the focus during a burst of keys, which may yet turn out to be a scan or to be typing. */
export class TouchedField {
  private readonly before;
  private held = "";
  private timer?: ReturnType<typeof setTimeout>;

  private constructor(private readonly field: Field) {
    this.before = { value: field.value, start: field.selectionStart, end: field.selectionEnd };
  }

  static of(target: EventTarget | null): TouchedField | undefined {
    const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    return isField && !target.readOnly ? new TouchedField(target) : undefined;
  }

  get isEmptySearch(): boolean {
    return this.field.type === "search" && this.before.value === "";
  }

  /** Keeps a key out of the field for now. On a slow till, typing a barcode takes longer than all the rest of a scan. */
  hold(event: KeyboardEvent, ms: number) {
    if (this.before.start !== null && event.target === this.field) {
      event.preventDefault();
      event.stopPropagation();
      this.held += event.key;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.release(), ms);
    }
  }

  /** It was typing after all. */
  release() {
    const { field, held } = this;
    if (held) {
      this.held = "";
      field.setRangeText(held, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
      this.announce();
    }
  }

  /** It was a scan. */
  restore() {
    const { field, before } = this;
    this.held = "";
    if (field.value === before.value) {
      return;
    }
    // React watches the element's own setter, and would take a change made through it for no change.
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), "value")?.set?.call(field, before.value);
    this.announce();
    if (before.start !== null) {
      field.setSelectionRange(before.start, before.end);
    }
  }

  private announce() {
    this.field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
