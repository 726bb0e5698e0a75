import type { Reason, ReasonCode } from "../api/wire";
import type { Formats } from "./format";
import type { Language } from "./language";
import { defineStrings } from "./strings";

const en: Record<ReasonCode, string> = {
  malformed: "This cannot be right: {{problem}}.",
  not_allowed: "{{name}} may not do this.",
  not_held: "There is nothing like this waiting for a decision.",
  already_decided: "This has already been decided.",
  needs_owner: "Only the Owner can decide this.",
  needs_correction: "This cannot be approved as it stands: {{problem}}",
  declined: "Declined by {{name}}.",
  withdrawn: "The request was withdrawn.",
  dependency_declined: "What this belongs to was declined.",
  decision_in_doubt: "A decision that is in doubt cannot be approved. Decide the matter itself instead.",
  bad_proof: "Nothing proves that {{name}} did this.",
  bad_approval: "The approval that came with this is not valid.",
  unknown_actor: "The person named does not work at this branch.",
  actor_disabled: "The account of {{name}} has been disabled.",
  branch_inactive: "This branch has been deactivated.",
  id_conflict: "A different version of this was already sent.",
  approval_asked: "A manager's answer is awaited.",
  discount_over_limit: "A discount is above the limit of {{percent}}.",
  unknown_list_price: "{{item}} was listed at {{price}}, which is not its price.",
  unknown_tax_rate: "{{item}} was taxed at {{rate}}, which is not its rate.",
  label_mismatch: "The label price of {{item}} does not fit its quantity.",
  total_mismatch: "The total was given as {{given}}, but the lines come to {{computed}}.",
  payment_mismatch: "The payments come to {{paid}}, but the total is {{total}}.",
  credit_over_limit: "This takes {{customer}} past their credit limit.",
  credit_overdue: "{{customer}} has an overdue invoice.",
  unknown_item: "The item {{item}} is not in this branch's catalogue.",
  unknown_customer: "The customer {{customer}} is not known at this branch.",
  unknown_supplier: "The supplier is not known at this branch.",
  waiting: "This waits for the document that it belongs to.",
  void_window_passed: "The sale is too old for a manager to void.",
  return_needs_manager: "A return needs a manager's approval.",
  return_window_passed: "The sale is older than the return window of {{days}} days.",
  already_refunded: "Some of this was already refunded or voided.",
  other_tills_shift: "The shift belongs to another till.",
  adjustment_over_limit: "The value of this stock change needs the Owner's approval.",
  draft_already_posted: "This draft has already been posted.",
  already_reversed: "This goods receipt has already been reversed.",
  other_item_has_sku: "{{item}} has the SKU of {{other}} at this branch. Approving makes it a new item.",
  nothing_in_transit: "Nothing of the transfer is left to bring back.",
  transfer_cancelled: "The transfer was cancelled before this receipt arrived.",
  more_than_in_transit: "More of {{item}} was received than is still in transit.",
  stock_short: "The books showed too little of {{item}}.",
  expired_stock: "{{item}} may have been past its expiry date.",
  former_price: "{{item}} was sold at a former price.",
  former_tax_rate: "{{item}} was taxed at a former rate.",
  shift_closed: "Its shift had already been closed.",
  clock_ahead: "It is dated in the future.",
  old_date: "It is dated more than 35 days before it arrived.",
  number_repeated: "The receipt number {{number}} was used before.",
  late_full_return: "The whole sale was returned after the time for a void.",
  stock_changes_add_up: "With others of the same day, this passes the value that needs the Owner's approval.",
  uncosted_stock_left:
    "Goods of unknown cost left, and at their prices they pass the value that needs the Owner's approval.",
  expiry_clash: "Batch {{batch}} of {{item}} is already here with another expiry date. The earlier date holds.",
  batch_missing: "{{item}} now tracks batches, but was received without one.",
  corrected_since: "The cost of {{item}} has been corrected again since, and that correction holds.",
  invoice_repeated: "The supplier's invoice {{number}} was already received.",
  received_expired: "{{item}} had already expired when it was received.",
};

const es: Record<ReasonCode, string> = {
  malformed: "Esto no puede ser correcto: {{problem}}.",
  not_allowed: "{{name}} no puede hacer esto.",
  not_held: "No hay nada así a la espera de una decisión.",
  already_decided: "Esto ya se decidió.",
  needs_owner: "Solo el propietario puede decidirlo.",
  needs_correction: "No se puede aprobar tal como está: {{problem}}",
  declined: "Denegado por {{name}}.",
  withdrawn: "Se retiró la solicitud.",
  dependency_declined: "Se denegó el documento al que pertenece.",
  decision_in_doubt: "No se puede aprobar una decisión dudosa. Decide el asunto directamente.",
  bad_proof: "Nada prueba que lo hiciera {{name}}.",
  bad_approval: "La aprobación que lo acompaña no es válida.",
  unknown_actor: "La persona indicada no trabaja en esta sucursal.",
  actor_disabled: "La cuenta de {{name}} está desactivada.",
  branch_inactive: "Esta sucursal está desactivada.",
  id_conflict: "Ya se envió una versión distinta de esto.",
  approval_asked: "Se espera la respuesta de un encargado.",
  discount_over_limit: "Un descuento supera el límite del {{percent}}.",
  unknown_list_price: "{{item}} figuraba a {{price}}, que no es su precio.",
  unknown_tax_rate: "A {{item}} se le aplicó un {{rate}}, que no es su impuesto.",
  label_mismatch: "El precio de la etiqueta de {{item}} no corresponde a su cantidad.",
  total_mismatch: "El total indicado es {{given}}, pero las líneas suman {{computed}}.",
  payment_mismatch: "Los pagos suman {{paid}}, pero el total es {{total}}.",
  credit_over_limit: "Con esto {{customer}} supera su límite de crédito.",
  credit_overdue: "{{customer}} tiene una factura vencida.",
  unknown_item: "El artículo {{item}} no está en el catálogo de esta sucursal.",
  unknown_customer: "El cliente {{customer}} no consta en esta sucursal.",
  unknown_supplier: "El proveedor no consta en esta sucursal.",
  waiting: "Espera al documento al que pertenece.",
  void_window_passed: "La venta es demasiado antigua para que la anule un encargado.",
  return_needs_manager: "Una devolución necesita la aprobación de un encargado.",
  return_window_passed: "La venta supera el plazo de devolución de {{days}} días.",
  already_refunded: "Una parte ya se reembolsó o se anuló.",
  other_tills_shift: "El turno pertenece a otra caja.",
  adjustment_over_limit: "El valor de este cambio de existencias necesita la aprobación del propietario.",
  draft_already_posted: "Este borrador ya se registró.",
  already_reversed: "Esta recepción ya se revirtió.",
  other_item_has_sku:
    "{{item}} tiene la referencia de {{other}} en esta sucursal. Al aprobarlo se crea un artículo nuevo.",
  nothing_in_transit: "No queda nada del traspaso que recuperar.",
  transfer_cancelled: "El traspaso se canceló antes de que llegara esta recepción.",
  more_than_in_transit: "Se recibió más de {{item}} de lo que queda en tránsito.",
  stock_short: "No constaban existencias suficientes de {{item}}.",
  expired_stock: "Puede que {{item}} estuviera caducado.",
  former_price: "{{item}} se vendió a un precio anterior.",
  former_tax_rate: "A {{item}} se le aplicó un impuesto anterior.",
  shift_closed: "Su turno ya estaba cerrado.",
  clock_ahead: "Tiene fecha futura.",
  old_date: "Su fecha es más de 35 días anterior a su llegada.",
  number_repeated: "El número de recibo {{number}} ya se había usado.",
  late_full_return: "Se devolvió toda la venta pasado el plazo de anulación.",
  stock_changes_add_up: "Junto con otros del mismo día, supera el valor que necesita la aprobación del propietario.",
  uncosted_stock_left:
    "Salió mercancía sin coste que, a su precio, supera el valor que necesita la aprobación del propietario.",
  expiry_clash: "El lote {{batch}} de {{item}} ya consta con otra caducidad. Vale la fecha más temprana.",
  batch_missing: "{{item}} ahora lleva lotes, pero se recibió sin lote.",
  corrected_since: "El coste de {{item}} se volvió a corregir después, y vale esa corrección.",
  invoice_repeated: "La factura {{number}} del proveedor ya se había recibido.",
  received_expired: "{{item}} ya estaba caducado al recibirlo.",
};

const strings = defineStrings("reasons", { en, es });

const FIGURES: Record<string, "percent" | "price"> = {
  percent: "percent",
  rate: "percent",
  price: "price",
  given: "price",
  computed: "price",
  paid: "price",
  total: "price",
};

/** The server's reason in the user's language. One from a newer server keeps the server's own words. */
export function reasonText(reason: Reason, language: Language, formats: Formats): string {
  if (!Object.hasOwn(en, reason.code)) {
    return reason.message;
  }
  const details = Object.entries(reason.details).map(([name, value]) => {
    const figure = /^-?\d+(\.\d+)?$/.test(value) ? FIGURES[name] : undefined;
    return [name, figure ? formats[figure](value) : value];
  });
  const translate: (code: ReasonCode, details: object) => string = strings.in(language);
  return translate(reason.code, Object.fromEntries(details));
}
