import { language } from "../../language/language";
import { defineStrings } from "../../language/strings";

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
  digits: "Must be {{a}} to {{b}} digits.",
  noBranch: "Must name a branch.",
  samePackSize: "Must each have a different size.",
  samePackBarcode: "Must each have a barcode of their own.",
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
    digits: "Debe tener de {{a}} a {{b}} cifras.",
    noBranch: "Elige una sucursal.",
    samePackSize: "Cada paquete debe tener un tamaño distinto.",
    samePackBarcode: "Cada paquete debe tener su propio código de barras.",
  },
});

/** Why the server found a field invalid, in the user's language, if it is a cause that a form can meet. */
export function causeIn(detail: string): string | undefined {
  const [a = "", b = ""] = detail.match(/\d+/g) ?? [];
  const template = detail.replace(/\d+/, "{{a}}").replace(/\d+/, "{{b}}");
  const cause = (Object.keys(en) as (keyof typeof en)[]).find((key) => en[key] === template);
  return cause && strings.in(language.get())(cause, { a, b });
}
