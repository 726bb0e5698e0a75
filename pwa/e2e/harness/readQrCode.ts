import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

/** Reads a picture as a phone's camera would, with a library other than the one that drew it. */
export async function readQrCode(png: Buffer): Promise<string> {
  const wasm = await readFile(createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm"));
  // Left to itself, it would fetch this from the internet.
  await prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer }, fireImmediately: true });
  const [code] = await readBarcodes(new Uint8Array(png), { formats: ["QRCode"] });
  return code?.text ?? "";
}
