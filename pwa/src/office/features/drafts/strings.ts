import { defineStrings } from "../../../language/strings";

export const draftStrings = defineStrings("officeDrafts", {
  en: {
    grnNew: "Receive goods",
    supplier_returnNew: "Return goods",
    transferNew: "New transfer",
    adjustmentNew: "New adjustment",
    countNew: "Start a count",
    draft: "Draft",
    saved: "Saved",
    lines: "Lines",
    lineCount_one: "{{count}} line",
    lineCount_other: "{{count}} lines",
    onDevice: "Not in the books yet",
    pending: "To be sent",
    held: "Waiting for approval",
  },
  es: {
    grnNew: "Recibir mercancía",
    supplier_returnNew: "Devolver mercancía",
    transferNew: "Nuevo traspaso",
    adjustmentNew: "Nuevo ajuste",
    countNew: "Empezar un recuento",
    draft: "Borrador",
    saved: "Guardado",
    lines: "Líneas",
    lineCount_one: "{{count}} línea",
    lineCount_other: "{{count}} líneas",
    onDevice: "Aún fuera de los libros",
    pending: "Por enviar",
    held: "Pendiente de aprobación",
  },
});
