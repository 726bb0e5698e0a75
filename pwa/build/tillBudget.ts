import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/** Fails the build when the scripts and styles that a till loads before its first sale outgrow their budget. */
export function tillBudget({ maxGzipBytes }: { maxGzipBytes: number }): Plugin {
  return {
    name: "till-budget",
    apply: "build",
    writeBundle(_options, bundle) {
      const entries = Object.values(bundle).filter((file) => file.type === "chunk" && file.isEntry);
      const needed = new Set(entries.map((chunk) => chunk.fileName));
      let bytes = 0;
      for (const name of needed) {
        const file = bundle[name];
        if (file?.type === "chunk") {
          bytes += gzipSync(file.code).length;
          for (const next of [...file.imports, ...(file.viteMetadata?.importedCss ?? [])]) {
            needed.add(next);
          }
        } else if (file) {
          bytes += gzipSync(file.source).length;
        }
      }
      const summary = `The till loads ${Math.ceil(bytes / 1000)} KB gzipped, of ${maxGzipBytes / 1000} KB allowed`;
      return bytes > maxGzipBytes ? this.error(summary) : this.info(summary);
    },
  };
}
