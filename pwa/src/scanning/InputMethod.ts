const TYPING = ["insertText", "insertCompositionText"];

/**
 * Many Android scanners type through an input method, as a keyboard on the screen does. Their key events name no key,
 * and the code arrives as text: a character at a time, all at once, or as one word that grows.
 */
export class InputMethod {
  private isInUse = false;
  private word = "";

  press({ key }: Pick<KeyboardEvent, "key">) {
    this.isInUse = key === "Unidentified" || key === "Process";
  }

  endWord() {
    this.word = "";
  }

  /** The characters that this adds, if no key has told of them. */
  added({ inputType, data }: Pick<InputEvent, "inputType" | "data">): string {
    if (!this.isInUse || !data || !TYPING.includes(inputType)) {
      return "";
    }
    const before = this.word;
    this.word = inputType === "insertText" ? "" : data;
    return data.startsWith(before) ? data.slice(before.length) : data;
  }
}
