import { defineStrings } from "../../../language/strings";

export const integrationStrings = defineStrings("officeIntegrations", {
  en: {
    lead: "For a web shop, or any other program that works with Flux.",
    reference: "API reference",
    keys: "API keys",
    newKey: "New key",
    makeKey: "Make the key",
    noKeys: "No program has a key",
    noKeysHint: "Give each program its own, so that none needs a person's password.",
    nameHelp: "Sales, reports and the audit log show this name, such as Web shop.",
    keyLimits: "Whatever its role, a key cannot manage users, tills, keys or webhooks, or take a backup.",
    keepKey: "Copy this key into the program now. It will not be shown again, and whoever has it can work in its name.",
    made: "Made",
    lastUsed: "Last used",
    never: "Never",
    revoke: "Revoke",
    revoked: "Revoked",
    revokeTitle: "Revoke {{name}}?",
    revokeWarning: "The program is shut out at once, and this cannot be undone. What it has done stays.",
  },
  es: {
    lead: "Para una tienda en línea, o cualquier otro programa que trabaje con Flux.",
    reference: "Referencia de la API",
    keys: "Claves de API",
    newKey: "Nueva clave",
    makeKey: "Crear la clave",
    noKeys: "Ningún programa tiene clave",
    noKeysHint: "Dale a cada programa la suya, para que ninguno necesite la contraseña de una persona.",
    nameHelp: "Las ventas, los informes y la auditoría muestran este nombre, como Tienda en línea.",
    keyLimits:
      "Sea cual sea su rol, una clave no puede gestionar usuarios, cajas, claves ni webhooks, ni hacer copias de seguridad.",
    keepKey:
      "Copia ahora esta clave en el programa. No se volverá a mostrar, y quien la tenga podrá trabajar en su nombre.",
    made: "Creada",
    lastUsed: "Último uso",
    never: "Nunca",
    revoke: "Revocar",
    revoked: "Revocada",
    revokeTitle: "¿Revocar {{name}}?",
    revokeWarning: "El programa pierde el acceso al instante, y no se puede deshacer. Lo que ya hizo se conserva.",
  },
});
