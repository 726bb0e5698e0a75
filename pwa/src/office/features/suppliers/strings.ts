import { defineStrings } from "../../../language/strings";

export const supplierStrings = defineStrings("officeSuppliers", {
  en: {
    add: "New supplier",
    empty: "No suppliers yet",
    emptyHint: "Add those who deliver to you. Every goods receipt names one.",
  },
  es: {
    add: "Nuevo proveedor",
    empty: "Aún no hay proveedores",
    emptyHint: "Añade a quienes te sirven mercancía. Cada recepción indica uno.",
  },
});
