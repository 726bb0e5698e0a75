import { defineStrings } from "../../language/strings";

export const unlockStrings = defineStrings("tillUnlock", {
  en: {
    who: "Who is at the till?",
    nobody: "Nobody at this branch has a PIN yet. Set one in the back office, and they will appear here.",
    inactive: "This branch has been deactivated, so its tills take no new work.",
    backOffice: "Back office",
    someoneElse: "Someone else",
    pinOf: "PIN of {{name}}",
    unlock: "Unlock",
    erase: "Erase",
    demoPin: "Demo PIN {{pin}}",
    useDemoPin: "Use the demo PIN, {{pin}}",
    tooShort: "A PIN has at least six digits.",
    wrong: "That is not the PIN.",
    throttled: "Too many wrong PINs. Try again in {{seconds}} seconds.",
  },
  es: {
    who: "¿Quién está en la caja?",
    nobody: "Nadie de esta sucursal tiene PIN todavía. Asigna uno en la oficina y aparecerá aquí.",
    inactive: "Esta sucursal está desactivada, así que sus cajas no admiten trabajo nuevo.",
    backOffice: "Oficina",
    someoneElse: "Otra persona",
    pinOf: "PIN de {{name}}",
    unlock: "Entrar",
    erase: "Borrar",
    demoPin: "PIN de prueba {{pin}}",
    useDemoPin: "Usar el PIN de prueba, {{pin}}",
    tooShort: "Un PIN tiene al menos seis cifras.",
    wrong: "Ese no es el PIN.",
    throttled: "Demasiados PIN erróneos. Inténtalo en {{seconds}} segundos.",
  },
});
