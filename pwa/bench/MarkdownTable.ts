import type { FullResult, Reporter, TestCase, TestResult } from "@playwright/test/reporter";

/** Prints what the benchmarks measured as one table, ready for the manual. */
export default class MarkdownTable implements Reporter {
  private readonly rows: string[] = [];

  onTestEnd(_test: TestCase, { annotations }: TestResult) {
    this.rows.push(...annotations.flatMap(({ type, description }) => (type === "row" ? `| ${description} |` : [])));
  }

  onEnd(_result: FullResult) {
    console.log(
      ["", "| Work | Median | p95 | Runs | Target |", "| --- | --- | --- | --- | --- |", ...this.rows].join("\n"),
    );
  }
}
