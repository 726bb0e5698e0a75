import type { Slip } from "../receipts/slip";

/** A slip as a message. Chat apps have no columns, so a figure follows its words. */
export function slipText(slip: Slip): string {
  const lines = slip.flatMap((row) => {
    if (row.kind === "barcode") {
      return [];
    }
    return row.kind === "rule" ? "" : [row.text, row.figure].filter(Boolean).join("  ");
  });
  return lines.join("\n").trim();
}

export const hasShareSheet = () => typeof navigator.share === "function";

/** Through the device's share sheet, or where it has none, its clipboard. */
export async function share(title: string, text: string): Promise<"shared" | "copied" | "cancelled" | "failed"> {
  try {
    if (hasShareSheet()) {
      await navigator.share({ title, text });
      return "shared";
    }
    await navigator.clipboard.writeText(text);
    return "copied";
  } catch (error) {
    return error instanceof DOMException && error.name === "AbortError" ? "cancelled" : "failed";
  }
}
