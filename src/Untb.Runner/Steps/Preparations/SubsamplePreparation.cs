using Untb.Models.Communities;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Preparations;

internal sealed class SubsamplePreparation : Preparation
{
    public static readonly Option<int> Size = Option
        .Integer("size", "The individuals to count in each sample. A smaller one is left out.", 1, Limits.Individuals)
        .Optional();

    public static readonly Option<double> Share = Option
        .Real("share", "Or the chance that each individual is counted.", new Bounds(0, 1, ExcludesLow: true))
        .Optional();

    public static readonly Option<bool> Replace = Option
        .Boolean("replace", "Whether an individual can be counted twice.")
        .Or(false);

    public static readonly Option<double> Clump = Option
        .Real("clump", "The mean number of companions of its own species that an individual brings.", new(0, 1e6))
        .Or(0);

    public static readonly Option<int> Draws = Option
        .Integer("draws", "Repeats the survey of a census. Each `draw` is a dataset, with a `power`.", 1, 10_000)
        .Optional()
        .SharingStream();

    public override string Name => "subsample";

    public override string Description => "Counts only some of each sample's individuals, as a real survey does.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, Share, Replace, Clump, Draws];

    public override bool IsRandom(Options options) => true;

    public override IEnumerable<OptionProblem> Check(Options options) =>
        options.Has(Size) == options.Has(Share) ? [new(null, "give either size or share")] : [];

    public override IEnumerable<OptionProblem> Check(Options options, DatasetShape given)
    {
        // Draws from one community are not independent trials, so they would give a power too narrow an interval.
        if (options.Has(Draws) && given.IsRepeated)
        {
            yield return given.HasDraws
                ? new(Draws, "is given for two subsamples; keep one")
                : new(Draws, "is for a census; a model's survey is repeated by raising replicates");
        }

        if (options.Has(Size) && given.Sizes?.Max() is { } most && !SchemeOf(options).CanGive(most, options.Get(Size)))
        {
            var cause = $"is {options.Get(Size):n0}, but no sample has more than {most:n0} individuals";
            yield return new(Size, $"{cause}; lower it, or set replace");
        }
    }

    public override DatasetShape Reshape(DatasetShape given, Options options)
    {
        // A sample of unknown size is taken to be large enough.
        var sizes = options.Has(Size)
            ? (given.Sizes ?? Enumerable.Repeat(long.MaxValue, given.Samples)).Select(own => SizeFrom(own, options))
            : given.Sizes?.Select(own => (long)Math.Round(own * options.Get(Share)));
        return given with
        {
            HasDraws = given.HasDraws || options.Has(Draws),
            IsSubsampled = true,
            HasSurvivors = false,
            Sizes = sizes?.ToList(),
        };
    }

    public override string Describe(IReadOnlyList<Options> cells) => SubsampleWords.Describe(cells);

    public override IEnumerable<Dataset> Apply(Dataset dataset, Work work)
    {
        WarnOfSmallSamples(dataset, work);
        if (!work.Options.Has(Draws))
        {
            return [Draw(dataset, work.Options, work.Random)];
        }

        var random = work.Random;
        return Enumerable
            .Range(1, work.Options.Get(Draws))
            .Select(draw => Draw(dataset, work.Options, random.Fork(draw)).With(new Label(Identity.Draw, draw)));
    }

    internal override string MethodsSentence(Results results) =>
        "Each sample was replaced by a random subsample, which is all that the later steps saw"
        + (results.OptionsOf(this).Any(options => options.Has(Size)) ? "; any that was too small was left out" : "");

    private static SamplingScheme SchemeOf(Options options) => new(options.Get(Replace), options.Get(Clump));

    // A sample that is too small becomes empty, so that all the others have the one size.
    private static long SizeFrom(long individuals, Options options) =>
        SchemeOf(options).CanGive(individuals, options.Get(Size)) ? options.Get(Size) : 0;

    private static Dataset Draw(Dataset dataset, Options options, RandomSource random)
    {
        int Wanted(int individuals) =>
            options.Has(Size)
                ? (int)SizeFrom(individuals, options)
                : Subsampling.Thin(individuals, options.Get(Share), random);
        var counts = dataset.Counts;
        return dataset.With(SchemeOf(options).Draw(counts, [.. counts.Sizes.Select(Wanted)], random));
    }

    private static void WarnOfSmallSamples(Dataset dataset, Work work)
    {
        bool IsTooSmall(int size) => size > 0 && work.Options.Has(Size) && SizeFrom(size, work.Options) == 0;
        var small = dataset.Samples.Where((_, at) => IsTooSmall(dataset.Counts.Sizes[at])).ToList();
        if (small.Count > 0)
        {
            var size = work.Options.Get(Size);
            var names = small[0].Labels.Count > dataset.Labels.Count ? small.ConvertAll(sample => sample.Title) : [];
            var listed = names.Count == 0 ? "" : $": {Prose.Few(names, 5)}";
            work.Output.Warn($"left out {Plural.Of(small.Count, "sample")} of under {size:n0} individuals{listed}");
        }
    }
}
