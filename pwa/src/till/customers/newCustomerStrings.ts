import { defineStrings } from "../../language/strings";

/** Apart from the others, because they load with their dialog. */
export const newCustomerStrings = defineStrings("tillNewCustomer", {
  en: {
    title: "New customer",
    name: "Name",
    phone: "Phone",
    email: "Email",
    optional: "Optional",
    add: "Add the customer",
    why: "A new customer, with no credit: {{who}}",
    alreadyHere: "The shop already has somebody with this phone or email. Is it them?",
    addAnyway: "No, add a new customer",
  },
  es: {
    title: "Cliente nuevo",
    name: "Nombre",
    phone: "Teléfono",
    email: "Correo",
    optional: "Opcional",
    add: "Añadir el cliente",
    why: "Un cliente nuevo, sin crédito: {{who}}",
    alreadyHere: "La tienda ya tiene a alguien con este teléfono o correo. ¿Es la misma persona?",
    addAnyway: "No, añadir uno nuevo",
  },
});
