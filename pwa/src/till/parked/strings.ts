import { defineStrings } from "../../language/strings";

export const parkedStrings = defineStrings("tillParked", {
  en: {
    park: "Park the bill",
    label: "Name for this bill",
    labelHint: "Optional, such as “blue coat”",
    partlyPaid: "Part of this bill has been paid. Finish it, or remove the payment first.",
    exchange: "An exchange cannot be parked. Finish it, or cancel it first.",
    done: "The bill is parked.",
    title: "Parked bills",
    none: "Nothing is parked. Park a bill to serve someone else, then resume it on any till.",
    swap: "Resuming one parks the bill that is open now.",
    unnamed: "Bill",
    lines_one: "{{count}} line",
    lines_other: "{{count}} lines",
  },
  es: {
    park: "Aparcar la cuenta",
    label: "Nombre de la cuenta",
    labelHint: "Opcional, como «abrigo azul»",
    partlyPaid: "Parte de esta cuenta ya está cobrada. Termínala o quita antes el pago.",
    exchange: "Un cambio no se puede aparcar. Termínalo o cancélalo antes.",
    done: "La cuenta queda aparcada.",
    title: "Cuentas aparcadas",
    none: "No hay nada aparcado. Aparca una cuenta para atender a otra persona y retómala en cualquier caja.",
    swap: "Al retomar una se aparca la cuenta abierta.",
    unnamed: "Cuenta",
    lines_one: "{{count}} línea",
    lines_other: "{{count}} líneas",
  },
});
