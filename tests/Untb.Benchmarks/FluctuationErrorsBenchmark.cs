using Untb.Models.Tests.Reference;

namespace Untb.Benchmarks;

/// <summary>
/// The false alarms and the power of `fluctuation`, beside a simple test's, in settings that played no part in choosing
/// its constants.
/// </summary>
internal sealed class FluctuationErrorsBenchmark : IBenchmark
{
    private const int Series = 600;

    private static readonly (string Name, PlainSeries Design)[] Neutral =
    [
        ("full censuses", new(8000, 25, 0.03, 0.2, 5)),
        ("few species", new(1000, 3, 0.02, 0.5, 12)),
        ("fast drift", new(1500, 15, 0.03, 4, 5)),
        ("samples", new(10_000, 15, 0.02, 0.5, 8) { Samples = [300] }),
        ("unequal samples", new(10_000, 15, 0.02, 0.5, 6) { Samples = [100, 1500, 400] }),
        ("clumps", new(10_000, 15, 0.02, 0.5, 6) { Samples = [800], Clump = 1.5 }),
        ("even pool", new(4000, 0, 0.02, 0.5, 5) { EvenSpecies = 60 }),
    ];

    private static readonly (string Name, PlainSeries Design)[] Violations =
    [
        ("even pool, a third replaced", new(1500, 0, 0.1, 4, 4) { EvenSpecies = 60 }),
        (
            "species clump unequally",
            new(10_000, 15, 0.02, 0.5, 6)
            {
                Samples = [800],
                Clump = 1.5,
                ClumpSpread = 1,
            }
        ),
    ];

    private static readonly (string Name, PlainSeries Design)[] Rivals =
    [
        ("environment, two full censuses", new(8000, 25, 0.03, 0.2, 2) { Environment = 0.25 }),
        ("environment, five", new(8000, 25, 0.03, 0.2, 5) { Environment = 0.15 }),
        ("lasting selection, five", new(8000, 25, 0.03, 0.2, 5) { Selection = 0.12 }),
        ("environment, few species", new(1000, 3, 0.02, 0.5, 12) { Environment = 0.25 }),
        ("environment, samples", new(10_000, 15, 0.02, 0.5, 8) { Samples = [300], Environment = 0.4 }),
        ("lasting selection, samples", new(10_000, 15, 0.02, 0.5, 8) { Samples = [300], Selection = 0.15 }),
        (
            "environment, clumps",
            new(10_000, 15, 0.02, 0.5, 6)
            {
                Samples = [800],
                Clump = 1.5,
                Environment = 0.5,
            }
        ),
    ];

    public string Name => "fluctuation-errors";

    public void Run(Scorecard scorecard)
    {
        // 7%, and two standard errors.
        var most = 100 * (0.07 + (2 * Math.Sqrt(0.07 * 0.93 / Series)));
        foreach (var (name, design) in Neutral)
        {
            var audit = new FluctuationAudit(design, Series);
            scorecard.AtMost($"neutral, {name}", 100 * audit.Rejected(), "% rejected", most);
            NoteOthers(scorecard, audit, design);
            NoteFlags(scorecard, audit, usesTags: false);
            if (design.Samples.Count == 0 && design.Interval < 1)
            {
                NoteFlags(scorecard, audit, usesTags: true);
            }
        }

        foreach (var (name, design) in Violations)
        {
            var audit = new FluctuationAudit(design, Series);
            scorecard.Note($"neutral, {name}", 100 * audit.Rejected(), "% rejected");
            NoteOthers(scorecard, audit, design);
            NoteFlags(scorecard, audit, usesTags: false);
        }

        foreach (var (name, design) in Rivals)
        {
            var audit = new FluctuationAudit(design, Series);
            scorecard.Note(name, 100 * audit.Rejected(), "% rejected");
            NoteOthers(scorecard, audit, design);
        }
    }

    private static void NoteOthers(Scorecard scorecard, FluctuationAudit audit, PlainSeries design)
    {
        scorecard.Note("  by the simple test", 100 * audit.RejectedBySlope(), "% rejected");
        if (design.Samples.Count == 0 && design.Interval < 1)
        {
            scorecard.Note("  with tags", 100 * audit.Rejected(usesTags: true), "% rejected");
        }
    }

    private static void NoteFlags(Scorecard scorecard, FluctuationAudit audit, bool usesTags)
    {
        var (byClass, anyFlagged) = audit.Flags(usesTags);
        var tags = usesTags ? "with tags, " : "";
        scorecard.Note($"  {tags}series with any flag", 100 * anyFlagged, "%");
        foreach (
            var (least, (changes, below)) in FluctuationAudit.Classes.Zip(byClass).Where(at => at.Second.Changes > 0)
        )
        {
            scorecard.Note(
                $"  {tags}p < 0.05 of {changes:n0} changes in the class from {least}",
                100.0 * below / changes,
                "%"
            );
        }
    }
}
