import { defineStrings } from "../../../language/strings";

export const exportStrings = defineStrings("officeExport", {
  en: {
    export: "Export",
    xlsx: "Excel workbook (.xlsx)",
    csv: "Comma-separated (.csv)",
  },
  es: {
    export: "Exportar",
    xlsx: "Libro de Excel (.xlsx)",
    csv: "Separado por comas (.csv)",
  },
});
