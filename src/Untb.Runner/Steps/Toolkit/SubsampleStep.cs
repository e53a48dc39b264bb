using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class SubsampleStep : SampleAnalysis
{
    private static readonly Option<int> Size = Option.Integer(
        "size",
        "The individuals to draw.",
        1,
        Limits.Individuals
    );
    private static readonly Option<bool> Replace = Option
        .Boolean("replace", "Whether an individual can be drawn twice.")
        .Or(false);
    private static readonly Option<int> Draws = Option
        .Integer("draws", "How many subsamples.", 1, 10_000)
        .Or(1)
        .SharingStream();

    private static readonly Column Draw = Column.Repetition("draw", "The subsample, from 1.");

    private static readonly TableSchema Schema = new TableSchema(
        "subsample",
        "One subsample.",
        [
            Draw,
            Column.Integer("individuals", "Its size."),
            Column.Integer("richness", "Its number of species."),
            Column.Real("shannon", "Its Shannon index."),
        ]
    ).FreeOfRawData();

    private static readonly TableSchema Counts = new(
        "subsample_abundances",
        "One species in one subsample. This table can be read as a census.",
        [
            Draw,
            Column.Text("species", "Its name.").AsRawData(),
            Column.Integer("abundance", "Its number of individuals.").AsRawData(),
        ]
    );

    public override string Name => Schema.Name;

    public override string Description =>
        "Draws smaller samples and lists them. The other analyses still see the whole: to give them subsamples, put "
        + "`subsample` under `prepare`.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, Replace, Draws];

    public override IReadOnlyList<TableSchema> Tables => [Schema, Counts];

    public override bool IsRandom(Options options) => true;

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var individuals = Prose.Range(table, "individuals");
        var sentence = $"Subsamples of {individuals} individuals hold {Prose.Range(table, "richness")} species.";
        return results.Tests.Count == 0 ? sentence : $"{sentence} They were not what was tested.";
    }

    public override IEnumerable<string> Review(Results results) =>
        results.Tests.Count == 0
            ? []
            : [$"{Name}: the tests saw the whole samples, not these subsamples; to test those, put it under prepare"];

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        results.Find(Name) is not { RowCount: > 1 } table
            ? []
            : [new Plot(Name, "Richness of subsamples", [new(Mark.LinePoints, table, "individuals", "richness")])];

    internal override string MethodsSentence(Results results) => "Random subsamples were drawn from each sample";

    protected override void Analyse(Sample sample, Work work)
    {
        var (size, replace) = (work.Options.Get(Size), work.Options.Get(Replace));
        var needed = replace ? 1 : size;
        if (sample.Community.Individuals < needed)
        {
            work.Output.Warn(
                $"the sample is too small to give {size:n0} individuals, so it has no rows; lower size, or set replace"
            );
            return;
        }

        for (var draw = 1; draw <= work.Options.Get(Draws); draw++)
        {
            var counts = Subsampling.Draw(sample.Community.Abundances, size, replace, work.Random.Fork(draw));
            var drawn = new Community(counts);
            work.Output.Add(Schema, draw, size, drawn.Richness, Diversity.Shannon(drawn));
            foreach (var (species, count) in sample.Species.Zip(counts).Where(each => each.Second > 0))
            {
                work.Output.Add(Counts, draw, species, count);
            }
        }
    }
}
