/** In the order to try them: Edge also calls itself Chrome, Chrome calls itself Safari, and Android Linux. */
const BROWSERS = { Edge: /Edg\w*\//, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  Mac: /Macintosh/,
  Linux: /Linux/,
};

/** Such as "Chrome · Android". A program that is no browser goes by the first word that it gave. */
export function deviceName(userAgent = ""): string {
  const among = (names: Record<string, RegExp>) => Object.entries(names).find(([, sign]) => sign.test(userAgent))?.[0];
  return [among(BROWSERS), among(SYSTEMS)].filter(Boolean).join(" · ") || userAgent.replace(/[\s/].*/, "");
}
