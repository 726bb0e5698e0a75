// The one encoder that receipts need. The package's entry point brings every other symbology with it.
declare module "jsbarcode/bin/barcodes/CODE128/index.js" {
  export class CODE128 {
    constructor(value: string, options: object);
    /** One character for each module: "1" is a bar. */
    encode(): { data: string };
  }
}
