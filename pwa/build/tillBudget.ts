import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/** Fails the build when the scripts and styles that a till loads before its first sale outgrow their budget. */
export function tillBudget({ entry, maxGzipBytes }: { entry: string; maxGzipBytes: number }): Plugin {
  return {
    name: "till-budget",
    apply: "build",
    writeBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const till = chunks.find((chunk) => chunk.moduleIds.some((id) => id.endsWith(entry)));
      if (!till) {
        return this.error(`${entry} is not in the build`);
      }
      const needed = new Set([till, ...chunks.filter((chunk) => chunk.isEntry)].map((chunk) => chunk.fileName));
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
