import { defineStrings } from "../language/strings";

export const displayStrings = defineStrings("display", {
  en: {
    title: "Customer display",
    welcome: "Welcome",
    thanks: "Thank you",
    noTill: "Unlock the till in another window of this browser.",
    fullScreen: "Full screen",
    total: "Total",
    toPay: "To pay",
    refund: "Your refund",
    paid: "Paid",
    change: "Your change",
    discount: "Discount",
    tax: "Tax",
    returned: "Returned",
  },
  es: {
    title: "Pantalla del cliente",
    welcome: "Te damos la bienvenida",
    thanks: "Gracias",
    noTill: "Desbloquea la caja en otra ventana de este navegador.",
    fullScreen: "Pantalla completa",
    total: "Total",
    toPay: "A pagar",
    refund: "Tu reembolso",
    paid: "Pagado",
    change: "Tu cambio",
    discount: "Descuento",
    tax: "Impuestos",
    returned: "Devuelto",
  },
});
