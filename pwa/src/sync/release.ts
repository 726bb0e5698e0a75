export { version as VERSION } from "../../package.json";

/** The app's script is named after its content, so this changes with every upgrade and nobody has to raise it. */
export const BUILD = import.meta.url;
