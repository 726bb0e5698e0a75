import { defineStrings } from "../../../language/strings";

export const wayStrings = defineStrings("officeWaysToPay", {
  en: {
    lead: "Every till takes cash and cards, and sells on account. Add what else {{name}} accepts.",
    add: "New way to pay",
    name: "Name",
    nameHelp: "As it should read on the till, on receipts and in reports.",
    none: "No ways of your own yet",
    noneHelp:
      "Add a wallet, a bank transfer or a meal voucher. Each gets a button on the till, and a line in shifts and reports.",
    taken: "There is already a way to pay of that name.",
    tooMany: "A branch can have {{most}} of its own. Remove one first.",
    remove: "Remove",
    removeTitle: "Remove {{way}}?",
    removeWarning: "Tills stop offering it once they have synced. Past sales and shifts keep it.",
  },
  es: {
    lead: "Toda caja cobra en efectivo, con tarjeta y a cuenta. Añade lo demás que se acepta en {{name}}.",
    add: "Nueva forma de pago",
    name: "Nombre",
    nameHelp: "Tal como debe verse en la caja, los recibos y los informes.",
    none: "Aún no hay formas de pago propias",
    noneHelp:
      "Añade un monedero, una transferencia o un vale de comida. Cada una tiene su botón en la caja y su línea en turnos e informes.",
    taken: "Ya hay una forma de pago con ese nombre.",
    tooMany: "Una sucursal puede tener {{most}} propias. Quita antes una.",
    remove: "Quitar",
    removeTitle: "¿Quitar {{way}}?",
    removeWarning: "Las cajas dejan de ofrecerla al sincronizarse. Las ventas y los turnos anteriores la conservan.",
  },
});
