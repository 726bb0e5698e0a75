import { defineStrings } from "../../language/strings";

export const frameStrings = defineStrings("tillFrame", {
  en: {
    close: "Close",
    unusualAmount: "{{amount}} is a lot. Is it right?",
    unusualQuantity: "{{quantity}} is a lot. Is it right?",
    unusualTender: "{{amount}} leaves {{change}} in change. Is it right?",
    yes: "Yes, it is",
    no: "No, change it",
    sync: "Sync",
    backOffice: "Back office",
    firstSync: "Getting this till ready",
    firstSyncHelp: "Fetching the branch's staff and items. After this, the till works without a connection.",
    firstSyncOffline: "The server cannot be reached. A new till needs it once; this will go on by itself.",
    revoked:
      "The server no longer accepts this till. Its sales stay here until a manager enrols it again or uploads them.",
    oldOutbox: "Work from {{time}} has still not been sent. Connect this till soon.",
    storageFull: "This device is almost out of space. Free some, or sales may fail to save.",
    storageNotKept:
      "The browser may clear this till's storage if space runs low. Install Flux from the browser's menu to protect it.",
    details: "Details",
    upgrade: "A new version is ready.",
    upgradeNow: "Update now",
    notLoaded: "This part of the till has not been downloaded yet. Reload once the server can be reached.",
    notSavedFull: "Not saved: this device is out of space. Free some and try again.",
    notSavedLost: "This device's storage is not answering. Try again; if it goes on, close Flux and open it again.",
    notSavedTwice: "This bill was already paid or parked, perhaps in another tab. Clear it here.",
    notSaved: "Not saved: {{problem}}",
  },
  es: {
    close: "Cerrar",
    unusualAmount: "{{amount}} es mucho. ¿Es correcto?",
    unusualQuantity: "{{quantity}} es mucho. ¿Es correcto?",
    unusualTender: "Con {{amount}}, el cambio es {{change}}. ¿Es correcto?",
    yes: "Sí, lo es",
    no: "No, corregir",
    sync: "Sincronización",
    backOffice: "Oficina",
    firstSync: "Preparando esta caja",
    firstSyncHelp: "Descargando el personal y los artículos de la sucursal. Después, la caja funciona sin conexión.",
    firstSyncOffline: "No se llega al servidor. Una caja nueva lo necesita una vez; continuará sola.",
    revoked:
      "El servidor ya no acepta esta caja. Sus ventas siguen aquí hasta que un encargado la dé de alta otra vez o las suba.",
    oldOutbox: "Hay trabajo del {{time}} sin enviar. Conecta pronto esta caja.",
    storageFull: "Este dispositivo casi no tiene espacio. Libera algo o puede que no se guarden las ventas.",
    storageNotKept:
      "El navegador puede borrar los datos de esta caja si falta espacio. Instala Flux desde su menú para protegerlos.",
    details: "Detalles",
    upgrade: "Hay una versión nueva.",
    upgradeNow: "Actualizar",
    notLoaded: "Esta parte de la caja aún no se ha descargado. Recarga cuando se llegue al servidor.",
    notSavedFull: "No se guardó: el dispositivo no tiene espacio. Libera algo y vuelve a intentarlo.",
    notSavedLost:
      "El almacenamiento del dispositivo no responde. Reintenta; si sigue así, cierra Flux y vuelve a abrirlo.",
    notSavedTwice: "Esta cuenta ya se cobró o se aparcó, quizá en otra pestaña. Vacíala aquí.",
    notSaved: "No se guardó: {{problem}}",
  },
});
