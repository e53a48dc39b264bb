using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>A value of `model.type`. One step simulates one block of replicates.</summary>
public abstract class ModelStep : Step
{
    internal static readonly Option<int> First = Option.Integer("first", "", 1, Limits.Replicates);
    internal static readonly Option<int> Count = Option.Integer("count", "", 1, Limits.Replicates);

    /// <summary>Tables beside the communities, such as trajectories.</summary>
    public override IReadOnlyList<TableSchema> Tables => [];

    /// <summary>Whether a spec must give it a metacommunity.</summary>
    public virtual bool NeedsMetacommunity => true;

    /// <summary>Whether a spec may give it a metacommunity.</summary>
    public virtual bool AcceptsMetacommunity => NeedsMetacommunity;

    internal override Section Section => Section.Model;

    /// <summary>Whether even a single community may have names, and so comes from `SimulateSamples`.</summary>
    internal virtual bool MayNameSpecies => false;

    internal sealed override Scope Scope => Scope.Dataset;

    /// <inheritdoc/>
    public sealed override bool IsRandom(Options options) => true;

    /// <summary>Finds what is wrong with the model and its metacommunity together.</summary>
    /// <param name="options">The model's options; some may be `fit`.</param>
    /// <param name="metacommunity">Null if there is none, or while one of its options is `fit`.</param>
    public virtual IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity) => [];

    /// <summary>
    /// Simulates one replicate. It is called from several threads at once, and no option is `fit` any more.
    /// </summary>
    /// <param name="work">The model's options, and the replicate's own random stream.</param>
    /// <param name="metacommunity">Null if the spec gives none.</param>
    protected abstract Community Simulate(Work work, Metacommunity? metacommunity);

    /// <summary>Finds what is wrong with having a metacommunity or none, for a model that may do either.</summary>
    internal virtual IEnumerable<OptionProblem> CheckPairing(Options options, bool hasMetacommunity) => [];

    internal virtual IReadOnlyList<Community> Simulate(ModelSource source, IReadOnlyList<Work> replicates) =>
        OneByOne(source, replicates, Simulate);

    /// <summary>The model as it is written, with the values filled in that follow from others.</summary>
    internal virtual ModelSource Resolve(ModelSource written) => written;

    /// <summary>The number of sites in each replicate, for a model that can have several.</summary>
    internal virtual int? SitesOf(Options options) => null;

    /// <summary>When each site is counted, for a model that is followed through time.</summary>
    internal virtual CensusSchedule? ScheduleOf(Options options) => null;

    /// <summary>
    /// Replicates that have sites or times, and so species with names: see <see cref="ModelSource.SampleLabels"/>.
    /// </summary>
    internal virtual IEnumerable<Dataset> SimulateSamples(ModelSource source, IReadOnlyList<Work> replicates) =>
        throw new NotSupportedException("A model that has sites or censuses must simulate them.");

    /// <summary>Communities with nearly the model's means, for a search. They may be far cheaper.</summary>
    /// <param name="source">The model's settings.</param>
    /// <param name="replicates">One for each community.</param>
    /// <param name="isFine">Whether the error must be well within the noise of some hundred replicates.</param>
    internal virtual IReadOnlyList<Community> Sketch(ModelSource source, IReadOnlyList<Work> replicates, bool isFine) =>
        Simulate(source, replicates);

    internal sealed override void Run(StepContext context, Output output)
    {
        var declared = ModelSource.From(context.Options, context.Registry);
        var numbers = Enumerable.Range(context.Options.Get(First), context.Options.Get(Count)).ToList();
        foreach (var (solution, source) in Solutions.Apply(declared, context))
        {
            var streams = context.Stream(source.StreamDescription);
            var replicates = numbers.ConvertAll(number => new Work(context, source.ModelOptions, new Output(), () =>
                streams.Fork(number)
            )
            {
                Replicate = number,
            });
            foreach (var (number, work, dataset) in numbers.Zip(replicates, source.Simulate(replicates)))
            {
                dataset.WriteTo(work.Output);
                output.Absorb(work.Output, [.. solution, new(Identity.Replicate, number)]);
            }
        }
    }

    private protected static TResult[] OneByOne<TResult>(
        ModelSource source,
        IReadOnlyList<Work> replicates,
        Func<Work, Metacommunity?, TResult> simulate
    )
    {
        var metacommunity = source.Metacommunity?.Create(source.MetacommunityOptions);
        var communities = new TResult[replicates.Count];
        replicates[0]
            .Loop.For(replicates.Count, index => communities[index] = simulate(replicates[index], metacommunity));
        return communities;
    }
}
