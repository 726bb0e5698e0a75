import { language } from "../../../language/language";
import { defineStrings } from "../../../language/strings";

/** The English is the server's own wording, by which each cause is recognised. */
const en = {
  required: "Is required.",
  empty: "Must not be empty.",
  negative: "Must not be negative.",
  notAboveZero: "Must be above zero.",
  tooLarge: "Is too large.",
  above: "Must be at most {{a}}.",
  outOfRange: "Must be from {{a}} to {{b}}.",
  tooLong: "May have at most {{a}} characters.",
  tooShort: "Must have at least {{a}} characters.",
  tooFine: "May have at most {{a}} decimal places.",
  digits: "Must be 6 to 12 digits.",
  noBranch: "Must name a branch.",
  samePackSize: "Must each have a different size.",
  samePackBarcode: "Must each have a barcode of their own.",
  zero: "Must not be zero.",
  tooMany: "May have at most {{a}} entries.",
  notWhole: "Must be a whole number in range.",
  notDecimal: 'Must be a decimal such as "12.50".',
  notText: "Has a character that is not text.",
  notInYears: "Must be in the years {{a}} to {{b}}.",
  backwards: "Must not be after to.",
  longPeriod: "By total needs a period of at most {{a}} days.",
  unknown: "Is not known at this branch.",
  notCurrency: "Must be an ISO 4217 code such as EUR.",
  oddStart: "Must start with a letter or a digit.",
  notAccountCode: "Must be up to {{a}} letters and digits.",
  notTimeZone: "Must be a name such as Europe/London.",
  scalePrefix: "Must be one to three digits.",
  scaleTooLong: "Must fit into 13 digits.",
  oneBranch: "Must name one branch for a manager or a cashier.",
  noSecret: "Or pin must be given.",
  copyToSelf: "Must not name the branch that is copied from.",
  copyToUnlike: "Names {{a}}, which is deactivated or has prices in another currency or on another tax basis.",
  notEncoding: "Must be a name such as UTF-8 or windows-1252.",
  noSuchColumn: "The file has no column called {{a}}.",
  emptyFile: "The file is empty.",
  noRows: "The file has no rows.",
  onlyHeader: "The file has a header, but no rows below it.",
  openQuote: "Row {{a}} opens a quotation mark that is never closed, or is longer than 1 MB.",
  oldWorkbook: "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.",
  damagedWorkbook: "This file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.",
  largeWorkbook: "A workbook may unpack to at most {{a}} MB, of which {{b}} MB of text. Save it as CSV, or split it.",
  largeFile: "An imported file may be at most {{a}} MB.",
  longFile: "An imported file may have at most 250,000 rows.",
  largeOpeningStock: "Opening stock of more than 5,000 items and of this value must be imported by the Owner.",
  noExport: "The Owner does not let managers export from this branch.",
} as const;

const strings = defineStrings("officeCauses", {
  en,
  es: {
    required: "Es obligatorio.",
    empty: "No puede quedar vacío.",
    negative: "No puede ser negativo.",
    notAboveZero: "Debe ser mayor que cero.",
    tooLarge: "Es demasiado grande.",
    above: "Debe ser como máximo {{a}}.",
    outOfRange: "Debe estar entre {{a}} y {{b}}.",
    tooLong: "Puede tener como máximo {{a}} caracteres.",
    tooShort: "Debe tener al menos {{a}} caracteres.",
    tooFine: "Puede tener como máximo {{a}} decimales.",
    digits: "Debe tener de 6 a 12 cifras.",
    noBranch: "Elige una sucursal.",
    samePackSize: "Cada paquete debe tener un tamaño distinto.",
    samePackBarcode: "Cada paquete debe tener su propio código de barras.",
    zero: "No puede ser cero.",
    tooMany: "Puede tener como máximo {{a}} elementos.",
    notWhole: "Debe ser un número entero, y no demasiado grande.",
    notDecimal: "Debe ser un número, como 12,50.",
    notText: "Tiene un carácter que no es texto.",
    notInYears: "Debe estar entre los años {{a}} y {{b}}.",
    backwards: "El primer día no puede ser posterior al último.",
    longPeriod: "Para ordenar por total, elige un periodo de {{a}} días como máximo.",
    unknown: "No existe en esta sucursal.",
    notCurrency: "Debe ser un código ISO 4217, como EUR.",
    oddStart: "Debe empezar por una letra o una cifra.",
    notAccountCode: "Debe tener como mucho {{a}} letras y cifras.",
    notTimeZone: "Debe ser un nombre como Europe/Madrid.",
    scalePrefix: "Debe tener de una a tres cifras.",
    scaleTooLong: "Debe caber en 13 cifras.",
    oneBranch: "Un encargado o un cajero tiene una sola sucursal.",
    noSecret: "Escribe una contraseña o un PIN.",
    copyToSelf: "No elijas la sucursal desde la que copias.",
    copyToUnlike: "{{a}} está desactivada, o tiene sus precios en otra moneda o con otro criterio de impuestos.",
    notEncoding: "Debe ser un nombre como UTF-8 o windows-1252.",
    noSuchColumn: "El archivo no tiene ninguna columna llamada {{a}}.",
    emptyFile: "El archivo está vacío.",
    noRows: "El archivo no tiene filas.",
    onlyHeader: "El archivo tiene cabecera, pero ninguna fila debajo.",
    openQuote: "La fila {{a}} abre unas comillas que no se cierran, o pasa de 1 MB.",
    oldWorkbook: "Es un libro .xls antiguo, o tiene contraseña. Guárdalo como .xlsx o CSV.",
    damagedWorkbook: "El archivo está dañado o no es un libro .xlsx. Vuelve a guardarlo como .xlsx o CSV.",
    largeWorkbook: "Un libro descomprimido puede ocupar {{a}} MB, con {{b}} MB de texto. Guárdalo como CSV o divídelo.",
    largeFile: "Un archivo importado puede ocupar como máximo {{a}} MB.",
    longFile: "Un archivo importado puede tener como máximo 250.000 filas.",
    largeOpeningStock:
      "Solo el propietario puede importar existencias iniciales de más de 5000 artículos y de este valor.",
    noExport: "El propietario no permite que los encargados exporten de esta sucursal.",
  },
});

/** Why the server found a field invalid, in the user's language, if it is a cause that a form can meet. */
export function causeIn(detail: string): string | undefined {
  for (const cause of Object.keys(en) as (keyof typeof en)[]) {
    const found = patternOf(en[cause]).exec(detail);
    if (found) {
      const [, a = "", b = ""] = found;
      return strings.in(language.get())(cause, { a, b });
    }
  }
  return undefined;
}

function patternOf(template: string): RegExp {
  return new RegExp(`^${template.replaceAll(".", "\\.").replace(/{{\w}}/g, "(.+)")}$`);
}
