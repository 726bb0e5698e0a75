import { BarcodeDetector, prepareZXingModule } from "barcode-detector/ponyfill";
import wasmUrl from "zxing-wasm/reader/zxing_reader.wasm?url";

// The library's default is to fetch its decoder from another origin, which would fail offline.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

export const detector = new BarcodeDetector({
  formats: [
    "ean_13",
    "ean_8",
    "upc_a",
    "upc_e",
    "code_128",
    "code_39",
    "itf",
    "databar",
    "databar_expanded",
    "data_matrix",
    "qr_code",
  ],
});
