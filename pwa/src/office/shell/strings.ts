import { defineStrings } from "../../language/strings";

export const shellStrings = defineStrings("officeShell", {
  en: {
    menu: "Menu",
    skip: "Skip to the page",
    sync: "What this device has sent",
    openTill: "Open the till",
    waiting: "Waiting for approval: {{count}}",
    inactive: "{{name}} (deactivated)",
    inactiveNote: "This branch has been deactivated. It takes no new work.",
    upgrade: "A new version of Flux is ready.",
    reload: "Reload",
    noPage: "There is no such page",
    noPageHint: "Check the address, or choose a page from the menu.",
    notYours: "This page is not for your role",
    notYoursHint: "Ask a manager or the Owner if you need it.",
  },
  es: {
    menu: "Menú",
    skip: "Ir al contenido",
    sync: "Lo que ha enviado este dispositivo",
    openTill: "Abrir la caja",
    waiting: "Pendientes de aprobación: {{count}}",
    inactive: "{{name}} (desactivada)",
    inactiveNote: "Esta sucursal está desactivada. No admite trabajo nuevo.",
    upgrade: "Hay una versión nueva de Flux.",
    reload: "Recargar",
    noPage: "Esta página no existe",
    noPageHint: "Revisa la dirección o elige una página del menú.",
    notYours: "Esta página no es para tu rol",
    notYoursHint: "Pídeselo a un encargado o al propietario si la necesitas.",
  },
});
