import { language } from "../../../language/language";
import { defineStrings } from "../../../language/strings";
import { Unreachable } from "../../../sync/Connection";
import { OperationTooLarge } from "../../../sync/compose";
import { Problem } from "./Api";
import { causeIn } from "./causes";

const en = {
  unreachable: "Flux cannot be reached. This needs the network; try again once it is back.",
  storageFull: "This device has no room left, so nothing was saved. Free some space and try again.",
  tooLarge: "This document is too large to send. Split it into two.",
  unexpected: "Something went wrong: {{detail}}",
  invalid: "{{detail}}",
  wrong_credentials: "The username or the password is wrong.",
  wrong_password: "That is not your present password.",
  code_required: "Type the code from your authenticator app.",
  wrong_code: "That code is wrong, or has been used. Try the next one.",
  nothing_offered: "This set-up has ended. Close it and start again.",
  no_second_factor: "Two-step sign-in is off.",
  second_factor_required: "The Owner requires two-step sign-in of managers.",
  wrong_setup_link: "Use the set-up link that Flux printed when it started.",
  already_set_up: "Flux has already been set up. Sign in instead.",
  too_many_attempts: "Too many wrong passwords or codes. Wait a little and try again.",
  forbidden: "Your role may not do this.",
  not_found: "This is not in this branch, or does not exist.",
  unavailable: "The database is busy or out of reach. Try again shortly.",
  server_fault: "Flux could not do this. The cause is in the server's log.",
  not_set_up: "Flux has not been set up or restored yet.",
  disk_full: "There is not enough room on the server's disk. Flux carries on once there is.",
  folder_unusable: "{{detail}}",
  backup_failed: "{{detail}}",
  backup_damaged: "{{detail}}",
  backup_newer: "{{detail}}",
  backup_empty: "{{detail}}",
  upload_incomplete: "{{detail}}",
  key_needed: "{{detail}}",
  key_wrong: "{{detail}}",
  copy_running: "{{detail}}",
  copy_differs: "{{detail}}",
  store_not_allowed: "{{detail}}",
  store_unreachable: "{{detail}}",
  store_untrusted: "{{detail}}",
  store_elsewhere: "{{detail}}",
  store_denied: "{{detail}}",
  store_clock: "{{detail}}",
  store_no_bucket: "{{detail}}",
  store_failed: "{{detail}}",
  branch_inactive: "This branch has been deactivated.",
  last_owner: "The last active Owner cannot be disabled or given another role.",
  username_taken: "Somebody already has this username.",
  code_taken: "Another branch has this code.",
  name_taken: "This name is already in use.",
  rate_taken: "There is already a rate with this percentage.",
  group_in_use: "Items still have this group. Give them another first.",
  taxes_in_other_currency: "{{detail}}",
  rate_in_use: "Items still have this rate. Give them another first.",
  change_coming: "This rate is already set to change. Cancel that under Coming changes first.",
  change_started: "This change has already taken effect.",
  time_passed: "{{detail}}",
  other_money: "{{detail}}",
  id_taken: "This change has already been made. Close this and look at the items.",
  journal_unbalanced: "An entry does not balance, so nothing was handed over.",
  too_many_changes: "Too many changes are coming. Cancel one, or wait for it.",
  sku_taken: "{{detail}}",
  barcode_taken: "{{detail}}",
  private_address: "{{detail}}",
  too_many_webhooks: "There are too many webhooks. Remove one first.",
  webhook_off: "This webhook is off. Turn it on first.",
  member_code_taken: "{{detail}}",
  erased: "This customer was erased, and cannot be changed.",
  account_not_settled: "{{detail}}",
  offer_over_limit: "This offer could take off more than a manager may, so only the Owner can make it.",
  item_merged: "{{detail}}",
  item_archived: "{{detail}}",
  item_misvalued: "{{detail}}",
  different_units: "{{detail}}",
  packs_clash: "{{detail}}",
  needs_owner: "{{detail}}",
  fixed_once_trading: "This is fixed once a branch has a till or a document.",
} as const;

const strings = defineStrings("officeProblems", {
  en,
  es: {
    unreachable: "No hay conexión con Flux. Esto necesita red; inténtalo cuando vuelva.",
    storageFull: "No queda espacio en este dispositivo y no se guardó nada. Libera espacio e inténtalo de nuevo.",
    tooLarge: "Este documento es demasiado grande para enviarlo. Divídelo en dos.",
    unexpected: "Algo salió mal: {{detail}}",
    invalid: "Este valor no es válido. {{detail}}",
    wrong_credentials: "El usuario o la contraseña no son correctos.",
    wrong_password: "Esa no es tu contraseña actual.",
    code_required: "Escribe el código de tu app de autenticación.",
    wrong_code: "Ese código no es correcto o ya se usó. Prueba con el siguiente.",
    nothing_offered: "Esta configuración ya terminó. Ciérrala y empieza de nuevo.",
    no_second_factor: "El acceso en dos pasos está desactivado.",
    second_factor_required: "El propietario exige a los encargados el acceso en dos pasos.",
    wrong_setup_link: "Usa el enlace de configuración que Flux mostró al arrancar.",
    already_set_up: "Flux ya está configurado. Inicia sesión.",
    too_many_attempts: "Demasiados intentos fallidos. Espera un poco e inténtalo de nuevo.",
    forbidden: "Tu rol no permite hacer esto.",
    not_found: "Esto no está en esta sucursal o no existe.",
    unavailable: "La base de datos está ocupada o no responde. Inténtalo en un momento.",
    server_fault: "Flux no pudo hacerlo. La causa está en el registro del servidor.",
    not_set_up: "Flux aún no se ha configurado ni restaurado.",
    disk_full: "No hay espacio suficiente en el disco del servidor. Flux seguirá en cuanto lo haya.",
    folder_unusable: "Flux no puede escribir en la carpeta de las copias.",
    backup_failed: "No se pudo hacer la copia. La causa está en el registro del servidor.",
    backup_damaged: "El archivo está dañado o no es una copia de Flux.",
    backup_newer: "La copia es de un Flux más reciente. Restáurala con esa versión o una posterior.",
    backup_empty: "Esta copia es de un Flux que no se había configurado.",
    upload_incomplete: "Parte del archivo no llegó. Envíalo de nuevo.",
    key_needed: "Esta copia está cifrada y necesita su clave secreta.",
    key_wrong: "Esta no es la clave secreta de la copia, o no está completa.",
    copy_running: "Ya se está enviando una copia.",
    copy_differs: "Lo que devolvió el almacenamiento no es lo que se le envió.",
    store_not_allowed: "En esta dirección no puede haber un almacenamiento.",
    store_unreachable: "El servidor no llega al almacenamiento.",
    store_untrusted: "El almacenamiento no tiene un certificado HTTPS en el que confíe el servidor.",
    store_elsewhere: "El bucket está en otra dirección o en otra región.",
    store_denied: "El almacenamiento rechazó la clave de acceso.",
    store_clock: "El almacenamiento indica que el reloj del servidor va mal.",
    store_no_bucket: "El almacenamiento no tiene ese bucket.",
    store_failed: "El almacenamiento no aceptó la copia.",
    branch_inactive: "Esta sucursal está desactivada.",
    last_owner: "No se puede desactivar al último propietario ni cambiarle el rol.",
    username_taken: "Alguien tiene ya este nombre de usuario.",
    code_taken: "Otra sucursal tiene este código.",
    name_taken: "Este nombre ya está en uso.",
    rate_taken: "Ya hay un impuesto con este porcentaje.",
    group_in_use: "Aún hay artículos con este grupo. Asígnales otro primero.",
    taxes_in_other_currency:
      "El grupo lleva un importe por unidad y una sucursal usa otra moneda. Añádelo allí primero.",
    rate_in_use: "Aún hay artículos con este impuesto. Asígnales otro primero.",
    change_coming: "Este impuesto ya tiene un cambio programado. Anúlalo primero en Próximos cambios.",
    change_started: "Este cambio ya ha entrado en vigor.",
    time_passed: "Esa hora ya ha pasado, aquí o en otra de las sucursales.",
    other_money:
      "Alguna sucursal usa otra moneda o incluye los impuestos de otra forma. Desmárcala o usa un porcentaje.",
    id_taken: "Este cambio ya se hizo. Cierra esto y revisa los artículos.",
    journal_unbalanced: "Un asiento no cuadra, así que no se ha entregado nada.",
    too_many_changes: "Hay demasiados cambios programados. Anula uno o espera a que llegue.",
    sku_taken: "Otro artículo tiene ya esta referencia.",
    barcode_taken: "Otro artículo tiene ya uno de estos códigos de barras.",
    private_address:
      "Esta dirección no está en la internet pública. Para permitirla, arranca Flux con FLUX_WEBHOOKS_ALLOW_PRIVATE=true.",
    too_many_webhooks: "Hay demasiados webhooks. Quita uno antes.",
    webhook_off: "Este webhook está desactivado. Actívalo antes.",
    member_code_taken: "Otro cliente tiene ya esta tarjeta de socio.",
    erased: "Los datos de este cliente se borraron y no se puede modificar.",
    account_not_settled: "Su cuenta tiene saldo, aquí o en otra sucursal. Sáldala primero.",
    offer_over_limit: "Esta oferta podría rebajar más de lo que puede un encargado: solo puede crearla el propietario.",
    item_merged: "Este artículo ya se fusionó con otro y se queda como está. Usa el otro.",
    item_archived: "Un artículo archivado no puede ser el que se queda.",
    item_misvalued: "La versión 1.0.0 valoró mal uno de estos artículos. El propietario debe corregirlo antes.",
    different_units: "Se cuentan en unidades distintas, así que sus existencias no se pueden sumar.",
    packs_clash: "Ambos tienen un paquete del mismo tamaño con código de barras, y solo cabe uno. Quita uno antes.",
    needs_owner: "Solo el propietario puede hacer esto.",
    fixed_once_trading: "No se puede cambiar cuando la sucursal ya tiene una caja o un documento.",
  },
});

/** Why something cannot be done, in the user's words, and the field to show it beside. */
export class Objection extends Error {
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

export function objectionTo(error: unknown): Objection {
  const t = strings.in(language.get());
  if (error instanceof Objection) {
    return error;
  }
  if (error instanceof Problem) {
    const { code, field, detail } = error.answer;
    const known = Object.hasOwn(en, code) ? (code as keyof typeof en) : undefined;
    const cause = withoutFieldName(detail, field);
    return new Objection(causeIn(cause) ?? (known ? t(known, { detail: cause }) : detail), field);
  }
  if (error instanceof Unreachable || error instanceof OperationTooLarge) {
    return new Objection(t(error instanceof Unreachable ? "unreachable" : "tooLarge"));
  }
  const detail = error instanceof Error ? error.message : String(error);
  return new Objection(/quota/i.test(String(error)) ? t("storageFull") : t("unexpected", { detail }));
}

/** "creditDays must be at most 365." stands beside its own label as "Must be at most 365." */
function withoutFieldName(detail: string, field: string | undefined): string {
  const rest = field && detail.startsWith(`${field} `) ? detail.slice(field.length + 1) : detail;
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}
