using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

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
        "Neutral drift forward in time, with speciation or immigration. The analyses see its last community.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Size, Start, Census, Nu, M, Steps, Deaths, Every, Recorded];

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
        }

        if (options.Has(Every) && options.Get(Steps) / options.Get(Every) > MostRecords)
        {
            yield return new(Every, $"gives more than the limit of {MostRecords:n0} records; raise it");
        }

        var deaths = (double)options.Get(Steps) * options.Get(Deaths);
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

    internal override bool Ignores(Option key, Options options) => key == Start && options.Has(Census);

    internal override string MethodsSentence(Results results) =>
        "Neutral drift was simulated forward in time, as by Hankin (2007)"
        + (results.OptionsOf(this).Any(options => options.Has(Census)) ? ", starting from the census" : "");

    protected override Community Simulate(Work work, Metacommunity? metacommunity)
    {
        var options = work.Options;
        var drift = Create(options, metacommunity, work.Random);
        if (options.Get(Start) == FromPool && !options.Has(Census))
        {
            drift.Recolonise();
        }

        if (work.Replicate >= 1 && work.Replicate <= options.Get(Recorded))
        {
            RunRecording(drift, work);
        }
        else
        {
            drift.Advance(options.Get(Steps), options.Get(Deaths), work.Cancellation);
        }

        return new Community([.. drift.Abundances().Select(each => each.Value)]);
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

    private static void RunRecording(Drift drift, Work work)
    {
        var options = work.Options;
        var steps = options.Get(Steps);
        var every = options.Has(Every) ? options.Get(Every) : (steps + DefaultRecords - 1) / DefaultRecords;
        var record = new DriftRecord(work.Output);
        long done = 0;
        record.Add(done, drift);
        while (done < steps)
        {
            var stride = Math.Min(every, steps - done);
            drift.Advance(stride, options.Get(Deaths), work.Cancellation);
            done += stride;
            record.Add(done, drift);
        }
    }
}
