package flux.reports.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.platform.http.Days;
import flux.protocol.Folding;
import flux.protocol.changes.Branch;
import flux.reports.Report;
import flux.reports.Words;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What an export holds, for its file's name and its workbook to say. */
record Contents(Report report, Words words, List<Branch> branches, Days.Range days, List<Fact> filters) {
    private static final int LONGEST_NAME_PART = 40;
    private static final int LONGEST_NAME = 120;

    record Fact(String label, String text) {}

    List<Fact> facts() {
        var facts = new ArrayList<Fact>();
        facts.add(new Fact(words.label("report"), words.title(report)));
        branches.forEach(
                branch -> facts.add(new Fact(words.label("branch"), branch.name() + " (" + branch.currency() + ")")));
        if (report.period() == Report.ReportPeriod.RANGE) {
            facts.add(new Fact(words.label("from"), days.from().toString()));
            facts.add(new Fact(words.label("to"), days.to().toString()));
        } else {
            facts.add(new Fact(words.label("asAt"), days.to().toString()));
        }
        facts.addAll(filters);
        return facts;
    }

    String disposition(String extension) {
        var name = fileName(extension);
        return "attachment; filename=\"" + name.replaceAll("[^a-z0-9_.-]", "") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, UTF_8);
    }

    /** Such as {@code margin_high-street_2026-03-01_2026-03-31_cola.csv}. */
    String fileName(String extension) {
        var parts = new ArrayList<String>();
        parts.add(report.name());
        parts.add(branches.size() == 1 ? branches.get(0).name() : words.label("allBranches"));
        if (report.period() == Report.ReportPeriod.RANGE && !days.from().equals(days.to())) {
            parts.add(days.from().toString());
        }
        parts.add(days.to().toString());
        filters.forEach(filter -> parts.add(filter.text()));
        var joined = parts.stream()
                .map(Contents::plain)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_"));
        return cut(joined, LONGEST_NAME) + "." + extension;
    }

    private static String plain(String text) {
        var words = Folding.of(text.replace('-', ' ')).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ");
        return cut(words, LONGEST_NAME_PART).strip().replace(' ', '-');
    }

    private static String cut(String text, int length) {
        return text.codePoints().limit(length).mapToObj(Character::toString).collect(Collectors.joining());
    }
}
