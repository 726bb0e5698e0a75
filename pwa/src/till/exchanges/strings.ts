import { defineStrings } from "../../language/strings";

export const exchangeStrings = defineStrings("tillExchange", {
  en: {
    from: "Coming back from {{number}}",
    damaged: "damaged",
    drop: "Cancel the exchange",
    newGoods: "New goods",
    returned: "Coming back",
    toPay: "To pay",
    toRefund: "To refund",
  },
  es: {
    from: "Se devuelve de {{number}}",
    damaged: "dañado",
    drop: "Cancelar el cambio",
    newGoods: "Artículos nuevos",
    returned: "Se devuelve",
    toPay: "A pagar",
    toRefund: "A reembolsar",
  },
});
