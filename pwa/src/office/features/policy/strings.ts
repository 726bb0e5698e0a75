import { defineStrings } from "../../../language/strings";

export const policyStrings = defineStrings("officePolicy", {
  en: {
    lead: "The limits of {{name}}. Only the Owner changes them, and tills follow within seconds.",
    rule: "Rule",
    limit: "Limit",
    beyond: "Beyond it",
    cashierMaxDiscountPercent: "Cashier's discount",
    managerMaxDiscountPercent: "Manager's discount",
    voidWindowMinutes: "Time to void a sale",
    returnWindowDays: "Time to return goods",
    adjustmentApprovalValue: "Stock changes, at cost",
    managerMayExport: "Managers may export",
    managerApproves: "A manager or the Owner approves.",
    ownerApproves: "The Owner approves.",
    noLimit: "No limit",
    adjustmentHelp:
      "Adjustments, counts, reversals, changes of cost, returns to suppliers, and goods damaged or lost. Empty for no limit.",
    minutes: "min",
    days: "days",
  },
  es: {
    lead: "Los límites de {{name}}. Solo los cambia el propietario, y las cajas los siguen en segundos.",
    rule: "Norma",
    limit: "Límite",
    beyond: "Si se supera",
    cashierMaxDiscountPercent: "Descuento del cajero",
    managerMaxDiscountPercent: "Descuento del encargado",
    voidWindowMinutes: "Plazo para anular una venta",
    returnWindowDays: "Plazo de devolución",
    adjustmentApprovalValue: "Cambios de existencias, a coste",
    managerMayExport: "Los encargados pueden exportar",
    managerApproves: "Lo aprueba un encargado o el propietario.",
    ownerApproves: "Lo aprueba el propietario.",
    noLimit: "Sin límite",
    adjustmentHelp:
      "Ajustes, recuentos, reversiones, cambios de coste, devoluciones a proveedores y mercancía dañada o perdida. Vacío para no poner límite.",
    minutes: "min",
    days: "días",
  },
});
