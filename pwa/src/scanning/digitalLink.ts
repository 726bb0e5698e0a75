const WEB_ADDRESS = /^https?:\/\/[^/?#]+(?:\/[^?#]*)?\/01\/(\d{8}|\d{12,14})(\/[^?#]*)?(?:\?([^#]*))?(?:#.*)?$/i;

/** The fields of a GS1 Digital Link, each as its identifier and then its value. The host says nothing about the goods. */
export function fieldsOfLink(text: string): string[] | undefined {
  const [, gtin, path = "", query = ""] = WEB_ADDRESS.exec(text) ?? [];
  if (!gtin) {
    return undefined;
  }
  const pairs = [...path.matchAll(/\/(\d{2,4})\/([^/]+)/g), ...query.matchAll(/(?:^|[&;])(\d{2,4})=([^&;]+)/g)];
  try {
    return [`01${gtin.padStart(14, "0")}`, ...pairs.map(([, name, value = ""]) => name + decodeURIComponent(value))];
  } catch {
    // A broken escape means that the code was misread.
    return undefined;
  }
}
