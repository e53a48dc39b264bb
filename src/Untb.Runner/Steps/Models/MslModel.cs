using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

internal sealed class MslModel : ModelStep
{
    private const int MostIndividuals = 100_000_000;

    private static readonly Option<int> Species = Option
        .Integer("species", "The number of species; left out if abundance lists them.", 1, MostIndividuals)
        .Optional();
    private static readonly Option<IReadOnlyList<int>> Abundance = Option
        .Integer("abundance", "The first abundance of every species, or of each.", 1, MostIndividuals)
        .List();
    private static readonly Option<string> Start = Option
        .Text(
            "start",
            "Those abundances, or an exact draw from the basic system's equilibrium with their totals.",
            "given",
            "equilibrium"
        )
        .Or("given");
    private static readonly Option<long> BurnIn = Option
        .Long(
            "burn_in",
            "The cycles to run first, with extinction off; by default enough to reach equilibrium.",
            0,
            1L << 40
        )
        .Optional()
        .SharingStream();
    private static readonly Option<long> Cycles = Option
        .Long("cycles", "The cycles of 100 events to run after that.", 0, 1L << 40)
        .Or(1000)
        .SharingStream();
    private static readonly Option<bool> Extinction = Option
        .Boolean("extinction", "Throws the extinction switch after the burn-in.")
        .Or(false)
        .SharingStream();
    private static readonly Option<bool> Average = Option
        .Boolean("average", "Writes the distribution averaged over the cycles.")
        .Or(false)
        .SharingStream();
    private static readonly Option<string> Web = Option
        .Text("web", "Who eats whom.", "random", "cyclic", "compartments")
        .Or("random");
    private static readonly Option<int> Patches = Option
        .Integer("patches", "The number of patches; the analyses see them pooled.", 1, MostIndividuals)
        .Or(1);
    private static readonly Option<double> Migration = Option
        .Real("migration", "With patches, the share of events that swap two individuals.", new Bounds(0, 1))
        .Or(0.01);

    public static readonly TableSchema Runs = new TableSchema(
        "msl",
        "One run.",
        [
            Column.Integer("burn_in_cycles", "The cycles before the switch."),
            Column.Integer("extinctions", "The species lost after it."),
            Column.Real("turnover", "The share of species lost a year, a year being J/2 events as in the paper."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Losses = new TableSchema(
        "msl_extinctions",
        "One extinction.",
        [
            Column.Integer("lost", "The species lost so far."),
            Column.Integer("cycle", "The cycle after the switch in which it fell."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Averaged = new TableSchema(
        "msl_average",
        "One abundance.",
        [
            Column.Integer("individuals", "The abundance."),
            Column.Real("mean_species", "The species that had it, averaged over the cycles."),
            Column.Real("logistic_j", "The same under the discrete logistic-J of the same mean."),
        ]
    ).FreeOfRawData();

    public override string Name => "msl";

    public override string Description =>
        "Dewdney's multispecies logistic system: two individuals meet, and one eats the other and reproduces.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys =>
        [Species, Abundance, Start, BurnIn, Cycles, Extinction, Average, Web, Patches, Migration];

    public override IReadOnlyList<TableSchema> Tables => [Runs, Losses, Averaged];

    public override bool NeedsMetacommunity => false;

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        var listed = options.Get(Abundance);
        var isOneForAll = listed.Count == 1;
        if (isOneForAll != options.Has(Species))
        {
            return [new(null, "give species with one abundance for all, or a list of abundances alone")];
        }

        var species = isOneForAll ? options.Get(Species) : listed.Count;
        var total = isOneForAll ? (long)listed[0] * species : listed.Sum(each => (long)each);
        if (total > MostIndividuals || total < 2L * options.Get(Patches))
        {
            var message =
                $"gives {total:n0} individuals, but there must be two for each patch and at most {MostIndividuals:n0}";
            return [new(Abundance, message)];
        }

        return CheckLength(options, total, species);
    }

    public override string? Headline(Results results) => MslWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => MslFigures.Of(results);

    internal override bool Ignores(Option key, Options options) => key == Migration && options.Get(Patches) == 1;

    internal override string MethodsSentence(Results results) =>
        "The multi-species logistic system of Dewdney (2000) was simulated event by event";

    protected override Community Simulate(Work work, Metacommunity? metacommunity)
    {
        var options = work.Options;
        var start = FirstAbundances(work);
        var size = start.Sum();
        var system = new MslSystem(start, work.Random)
        {
            Web = Enum.Parse<FoodWeb>(options.Get(Web), ignoreCase: true),
            Patches = options.Get(Patches),
            Migration = options.Get(Migration),
        };
        var burnIn = FixedBurnIn(options) ?? system.BurnIn;
        system.Advance(burnIn, work.Cancellation);

        system.Extinction = options.Get(Extinction);
        var cycles = options.Get(Cycles);
        if (options.Get(Average))
        {
            foreach (var average in MslAverage.Run(system, cycles, size, work.Cancellation))
            {
                work.Output.Add(Averaged, average.Abundance, average.MeanSpecies, average.UnderLogisticJ);
            }
        }
        else
        {
            system.Advance(cycles, work.Cancellation);
        }

        var lost = system.Extinctions.Count;
        work.Output.Add(Runs, burnIn, lost, MslTime.Turnover(lost, cycles, size, start.Count));
        foreach (var (index, cycle) in system.Extinctions.Index())
        {
            work.Output.Add(Losses, index + 1, cycle - burnIn);
        }

        return new Community(system.Abundances);
    }

    private static IReadOnlyList<int> FirstAbundances(Work work)
    {
        var given = work.Options.Get(Abundance);
        if (work.Options.Has(Species))
        {
            given = [.. Enumerable.Repeat(given[0], work.Options.Get(Species))];
        }

        if (work.Options.Get(Start) == "equilibrium")
        {
            return MslSystem.Equilibrium(given.Count, given.Sum(), work.Random).Abundances.ToArray();
        }

        return given;
    }

    /// <summary>The cycles of burn-in that the options settle; null if it follows from the system's size.</summary>
    private static long? FixedBurnIn(Options options)
    {
        if (options.Has(BurnIn))
        {
            return options.Get(BurnIn);
        }

        // The exact draw is from the equilibrium of the basic system only.
        var isBasic = options.Get(Web) == "random" && options.Get(Patches) == 1;
        return isBasic && options.Get(Start) == "equilibrium" ? 0 : null;
    }

    private static IEnumerable<OptionProblem> CheckLength(Options options, double individuals, int species)
    {
        const double CycleEvents = MslSystem.CycleEvents;
        var burnIn = (CycleEvents * FixedBurnIn(options)) ?? MslTime.BurnInEvents(individuals, species);
        var measured = CycleEvents * options.Get(Cycles);
        var cause =
            $"the burn-in grows with the square of the {individuals:n0} individuals, so take fewer or set burn_in";
        if (measured > burnIn)
        {
            cause = "lower cycles";
        }
        else if (options.Has(BurnIn))
        {
            cause = "lower burn_in";
        }

        return LongWork.Check(burnIn + measured, LongWork.MostEvents, "events", cause);
    }
}
