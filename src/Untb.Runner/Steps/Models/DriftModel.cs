using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;
using Abundances = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.KeyValuePair<long, int>>;

namespace Untb.Runner.Steps.Models;

internal sealed class DriftModel : ModelStep
{
    private const int MostIndividuals = 100_000_000,
        MostRecords = 100_000,
        DefaultRecords = 100;
    private const string Monoculture = "monoculture",
        Singletons = "singletons",
        FromPool = "metacommunity";

    private static readonly Option<int> Size = Option
        .Integer("size", "J, the number of individuals; left out with a census.", 2, MostIndividuals)
        .Optional();
    private static readonly Option<string> Start = Option
        .Text("start", "The first community, unless there is a census.", Monoculture, Singletons, FromPool)
        .Or(Monoculture);
    private static readonly Option<Community> Census = Option
        .Census("census", "A census to start from, pooled. A pool of type `data` shares its species by name.")
        .Optional();
    private static readonly Option<double> Nu = Option
        .Real("nu", "Without a metacommunity, the chance that a recruit is a new species.", new Bounds(0, 1))
        .Optional();
    private static readonly Option<double> M = Option
        .Real("m", "With one, the chance that it is an immigrant.", new Bounds(0, 1))
        .OrFit()
        .Optional();
    private static readonly Option<long> Steps = Option.Long("steps", "The steps to run.", 0, 1L << 40).SharingStream();
    private static readonly Option<int> Deaths = Option
        .Integer("deaths", "The deaths in each step.", 1, MostIndividuals)
        .Or(1);
    private static readonly Option<long> Every = Option
        .Long("record_every", $"The steps between records; by default there are {DefaultRecords} records.", 1, 1L << 40)
        .Optional()
        .SharingStream();
    private static readonly Option<int> Recorded = Option
        .Integer("record_replicates", "How many replicates to record, from the first.", 0, Limits.Replicates)
        .Or(1)
        .SharingStream();

    public override string Name => "drift";

    public override string Description =>
        "Neutral drift forward in time, with speciation or immigration. The analyses see its last community, or "
        + "with `censuses` the one after `steps` and those that follow.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys =>
        [Size, Start, Census, Nu, M, Steps, Deaths, TimeKeys.CensusCount, TimeKeys.Interval, Every, Recorded];

    public override IReadOnlyList<TableSchema> Tables => DriftRecord.Tables;

    public override bool NeedsMetacommunity => false;

    public override bool AcceptsMetacommunity => true;

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        if (options.Has(Size) == options.Has(Census) || options.Find(Census)?.Individuals is < 2 or > MostIndividuals)
        {
            yield return new(
                null,
                $"give either size, or a census of 2 to {MostIndividuals:n0} individuals to start from"
            );
            yield break;
        }

        var ofIntervals = TimeKeys.CheckDeaths(options, SizeOf(options), costlyGenerations: 0, options.Get(Deaths));
        foreach (var problem in TimeKeys.Check(options).Concat(ofIntervals))
        {
            yield return problem;
        }

        var steps = CensusSteps(options)[^1];
        if (options.Has(Every) && steps / options.Get(Every) > MostRecords)
        {
            yield return new(Every, $"gives more than the limit of {MostRecords:n0} records; raise it");
        }

        var deaths = (double)steps * options.Get(Deaths);
        foreach (var warning in LongWork.Check(deaths, LongWork.MostEvents, "deaths", "lower steps or deaths"))
        {
            yield return warning;
        }
    }

    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity)
    {
        if (SharedSpecies.Find(options)?.Founders.All(founder => founder < 0) == true)
        {
            const string Message =
                "shares no species' name with the metacommunity's census, so every immigrant is of another species; "
                + "name the species alike in both files";
            yield return new(Census, Message, IsWarning: true);
        }
    }

    public override string? Headline(Results results) => DriftWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => DriftFigures.Of(results);

    internal override IEnumerable<OptionProblem> CheckPairing(Options options, bool hasMetacommunity)
    {
        if (options.Has(M) != hasMetacommunity || options.Has(Nu) == hasMetacommunity)
        {
            yield return new(null, "give either nu, for speciation, or m and a metacommunity, for immigration");
        }
        else if (options.Get(Start) == FromPool && !hasMetacommunity)
        {
            yield return new(Start, "is metacommunity, but there is none; add one, or choose another start");
        }
    }

    internal override ModelSource Resolve(ModelSource written) => SharedSpecies.Match(written, Census);

    internal override CensusSchedule? ScheduleOf(Options options) => TimeKeys.ScheduleOf(options);

    internal override IEnumerable<Dataset> SimulateSamples(ModelSource source, IReadOnlyList<Work> replicates)
    {
        var labels = source.SampleLabels();
        return OneByOne(source, replicates, (work, pool) => ToDataset(Follow(work, pool), labels));
    }

    internal override bool Ignores(Option key, Options options) => key == Start && options.Has(Census);

    internal override string MethodsSentence(Results results) =>
        "Neutral drift was simulated forward in time, as by Hankin (2007)"
        + (results.OptionsOf(this).Any(options => options.Has(Census)) ? ", starting from the census" : "");

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        new([.. Follow(work, metacommunity)[0].Select(each => each.Value)]);

    private static int SizeOf(Options options) => options.Find(Census)?.Individuals ?? options.Get(Size);

    // The steps that have been run at each census.
    private static List<long> CensusSteps(Options options)
    {
        var schedule = TimeKeys.ScheduleOf(options) ?? CensusSchedule.Once;
        var stepsPerGeneration = (double)SizeOf(options) / options.Get(Deaths);
        long StepsAt(int census) => options.Get(Steps) + schedule.StepsUntil(census, stepsPerGeneration);
        return [.. Enumerable.Range(0, schedule.Censuses).Select(StepsAt)];
    }

    // The abundances at each census. Records go on beside them, at their own steps.
    private static List<Abundances> Follow(Work work, Metacommunity? metacommunity)
    {
        var options = work.Options;
        var drift = Create(options, metacommunity, work.Random);
        if (options.Get(Start) == FromPool && !options.Has(Census))
        {
            drift.Recolonise();
        }

        var censusSteps = CensusSteps(options);
        var isRecorded = work.Replicate >= 1 && work.Replicate <= options.Get(Recorded);
        var recordSteps = isRecorded ? RecordSteps(options, censusSteps[^1]) : [];
        var record = new DriftRecord(work.Output);
        Dictionary<long, Abundances> counted = [];
        long done = 0;
        foreach (var step in censusSteps.Union(recordSteps).Order())
        {
            drift.Advance(step - done, options.Get(Deaths), work.Cancellation);
            done = step;
            if (recordSteps.Contains(step))
            {
                record.Add(step, drift);
            }

            if (censusSteps.BinarySearch(step) >= 0)
            {
                counted[step] = drift.Abundances();
            }
        }

        return censusSteps.ConvertAll(step => counted[step]);
    }

    // A species is named by the number that it has in the records.
    private static Dataset ToDataset(List<Abundances> censuses, List<IReadOnlyList<Label>> labels)
    {
        var digits = $"{censuses.Max(census => census[^1].Key)}".Length;
        string? NameOf(long species) => $"sp{$"{species}".PadLeft(digits, '0')}";
        Sample Named(IReadOnlyList<Label> own, Abundances census) =>
            Sample.Of(own, census.Select(each => (NameOf(each.Key), (double)each.Value)));
        return new Dataset([], [.. labels.Zip(censuses, Named)]);
    }

    private static Drift Create(Options options, Metacommunity? metacommunity, RandomSource random)
    {
        var start = FirstCommunity(options);
        return SharedSpecies.Find(options) is var (pool, founders)
            ? new Drift(start, options.Get(M), pool, founders, random)
            : new Drift(start, options.Get(metacommunity is null ? Nu : M), metacommunity, random);
    }

    private static Community FirstCommunity(Options options)
    {
        if (options.Find(Census) is { } census)
        {
            return census;
        }

        var size = options.Get(Size);
        return new Community(options.Get(Start) == Singletons ? [.. Enumerable.Repeat(1, size)] : [size]);
    }

    private static HashSet<long> RecordSteps(Options options, long last)
    {
        var every = options.Has(Every) ? options.Get(Every) : (last + DefaultRecords - 1) / DefaultRecords;
        HashSet<long> steps = [last];
        for (long step = 0; step < last; step += every)
        {
            steps.Add(step);
        }

        return steps;
    }
}
