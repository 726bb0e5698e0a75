import { defineStrings } from "../../../language/strings";

export const tillStrings = defineStrings("officeTills", {
  en: {
    enrol: "Enrol this device",
    enrolAndOpen: "Enrol and open the till",
    name: "Till name",
    usualName: "Till {{number}}",
    enrolHelp:
      "This device becomes a till of {{name}}. You are signed out of the back office here, and staff unlock the till with their PINs.",
    alreadyTill: "This device is already the till “{{name}}”. Enrolling again replaces that, with new receipt numbers.",
    stranded_one: "This device holds {{count}} unsent document of another branch. Open its till and let it send first.",
    stranded_other:
      "This device holds {{count}} unsent documents of another branch. Open its till and let it send first.",
    ownerMayUnlock: "The Owner may unlock it",
    ownerHelp: "Only for a device that you trust: whoever copies its storage can try to guess the Owner's PIN.",
    prefix: "Receipts start with",
    enrolled: "Enrolled",
    lastContact: "Last heard from",
    never: "Never",
    version: "Version",
    behind: "Behind",
    behindHelp: "A till that is behind goes on selling. To update it now, reload Flux there and press Update now.",
    thisDevice: "This device",
    revoked: "Revoked",
    revoke: "Revoke",
    revokeTitle: "Revoke {{name}}?",
    revokeWarning:
      "It can no longer send or receive anything. Sales that it has not sent can still be saved to a file there and uploaded here.",
    empty: "No till yet",
    emptyHint: "Open Flux on the device that will sell, sign in, and enrol it from this page.",
    upload: "Upload a till's file",
    uploadHelp:
      "A till that cannot send can save its work to a file, from its sync screen. Uploading the same file twice does no harm.",
    file: "File",
    send: "Upload",
    notRescueFile: "This is not a file saved by a Flux till.",
    otherBranch: "This file comes from a till of another branch. Upload it there.",
    uploaded: "In the books: {{applied}}. Waiting for approval: {{held}}. Rejected: {{rejected}}.",
    uploading: "Uploading",
    tablet: "Connect a tablet or phone",
    tabletHelp: "Scan this with the device's camera, on the shop's Wi-Fi, and follow the steps.",
    qr: "QR code for {{address}}",
  },
  es: {
    enrol: "Dar de alta este dispositivo",
    enrolAndOpen: "Dar de alta y abrir la caja",
    name: "Nombre de la caja",
    usualName: "Caja {{number}}",
    enrolHelp:
      "Este dispositivo pasa a ser una caja de {{name}}. Aquí se cierra tu sesión de la oficina, y el personal desbloquea la caja con su PIN.",
    alreadyTill:
      "Este dispositivo ya es la caja «{{name}}». Un alta nueva la sustituye, con otra numeración de recibos.",
    stranded_one:
      "Este dispositivo guarda {{count}} documento sin enviar de otra sucursal. Abre su caja y deja que lo envíe.",
    stranded_other:
      "Este dispositivo guarda {{count}} documentos sin enviar de otra sucursal. Abre su caja y deja que los envíe.",
    ownerMayUnlock: "El propietario puede desbloquearla",
    ownerHelp:
      "Solo para un dispositivo de confianza: quien copie su almacenamiento puede intentar adivinar el PIN del propietario.",
    prefix: "Prefijo de recibos",
    enrolled: "Alta",
    lastContact: "Último contacto",
    never: "Nunca",
    version: "Versión",
    behind: "Sin actualizar",
    behindHelp:
      "Una caja sin actualizar sigue vendiendo. Para ponerla al día, recarga Flux en ella y pulsa Actualizar.",
    thisDevice: "Este dispositivo",
    revoked: "Revocada",
    revoke: "Revocar",
    revokeTitle: "¿Revocar {{name}}?",
    revokeWarning:
      "Ya no podrá enviar ni recibir nada. Las ventas sin enviar aún se pueden guardar allí en un archivo y subir aquí.",
    empty: "Aún no hay cajas",
    emptyHint: "Abre Flux en el dispositivo que va a vender, inicia sesión y dalo de alta desde esta página.",
    upload: "Subir el archivo de una caja",
    uploadHelp:
      "Una caja que no puede enviar puede guardar su trabajo en un archivo desde su pantalla de envíos. Subirlo dos veces no hace daño.",
    file: "Archivo",
    send: "Subir",
    notRescueFile: "Este archivo no lo guardó una caja de Flux.",
    otherBranch: "Este archivo es de una caja de otra sucursal. Súbelo allí.",
    uploaded: "Registrados: {{applied}}. Pendientes de aprobación: {{held}}. Rechazados: {{rejected}}.",
    uploading: "Subiendo",
    tablet: "Conectar una tableta o un móvil",
    tabletHelp: "Escanéalo con la cámara del dispositivo, en la wifi de la tienda, y sigue los pasos.",
    qr: "Código QR de {{address}}",
  },
});
