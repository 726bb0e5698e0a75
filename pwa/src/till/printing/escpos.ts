import ReceiptPrinterEncoder from "@point-of-sale/receipt-printer-encoder";
import type { Slip, TextRow } from "../../receipts/slip";

export type PaperMm = 58 | 80;

/** Draws a row that a printer's own fonts cannot. Its size is a multiple of eight dots both ways. */
export type DrawRow = (row: TextRow, widthDots: number) => Pick<ImageData, "data" | "width" | "height">;

const COLUMNS = { 58: 32, 80: 48 };
const DOTS_PER_COLUMN = 12;
/** What code pages 437 and 858 hold, which nearly every printer has. */
const BEYOND_THE_FONTS = /[^ -~¡-ÿ€]/;

export function slipBytes(slip: Slip, paperMm: PaperMm, drawRow: DrawRow): Uint8Array {
  const columns = COLUMNS[paperMm];
  const encoder = new ReceiptPrinterEncoder({
    language: "esc-pos",
    columns,
    codepageCandidates: ["cp437", "cp858"],
    imageMode: "raster",
    feedBeforeCut: 4,
  });
  encoder.initialize().codepage("auto");
  for (const row of slip) {
    if (row.kind === "rule") {
      encoder.rule();
    } else if (row.kind === "barcode") {
      encoder.align("center").barcode(packed(row.value), "code128", { height: 60, width: 1 }).align("left");
    } else {
      const safe = { ...row, text: printable(row.text), figure: printable(row.figure ?? "") };
      if (BEYOND_THE_FONTS.test(safe.text + safe.figure)) {
        const picture = drawRow(safe, columns * DOTS_PER_COLUMN);
        encoder.image(picture, picture.width, picture.height, "threshold");
      } else {
        writeRow(encoder, safe, columns);
      }
    }
  }
  return encoder.cut("partial").encode();
}

export function drawerKickBytes(): Uint8Array {
  return new ReceiptPrinterEncoder({ language: "esc-pos" }).pulse().encode();
}

/** Code 128's set C holds two digits in a symbol, without which a card's code is wider than 58 mm paper. */
function packed(value: string): string {
  return /^(\d\d)+$/.test(value) ? `{C${value.replace(/../g, (pair) => String.fromCharCode(Number(pair)))}` : value;
}

/** A control character in a name would be a command to the printer, such as the one that opens the drawer. */
function printable(text: string): string {
  return text
    .normalize()
    .replace(/[\p{Cc}\p{Z}]/gu, " ")
    .replace(/\p{Cf}/gu, "")
    .replaceAll("−", "-");
}

function writeRow(encoder: ReceiptPrinterEncoder, { text, figure, centred, weight }: TextRow, columns: number) {
  encoder.bold(weight !== undefined).height(weight === "large" ? 2 : 1);
  if (figure) {
    const width = Math.min(figure.length, columns - 8);
    encoder.table(
      [
        { width: columns - width - 1, marginRight: 1 },
        { width, align: "right" },
      ],
      [[text, figure]],
    );
  } else {
    encoder
      .align(centred ? "center" : "left")
      .line(text)
      .align("left");
  }
  encoder.bold(false).height(1);
}
