using Untb.Models.Communities;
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

    /// <inheritdoc/>
    public sealed override bool IsRandom(Options options) => true;

    /// <summary>Finds what is wrong with the model and its metacommunity together.</summary>
    /// <param name="options">The model's options; some may be `fit`.</param>
    /// <param name="metacommunity">Null if there is none, or while one of its options is `fit`.</param>
    public virtual IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity) => [];

    /// <summary>Does the set-up that replicates share. No option is `fit` any more.</summary>
    /// <returns>The simulator of one replicate. It is called from several threads at once.</returns>
    public abstract Func<Work, Community> Prepare(Options options, Metacommunity? metacommunity);

    internal sealed override void Run(StepContext context, Output output)
    {
        var declared = ModelSource.From(context.Options, context.Registry);
        foreach (var (solution, source) in Solutions.Apply(declared, context))
        {
            var simulate = source.Prepare();
            var streams = context.Stream(source.StreamDescription);
            var replicates = Enumerable.Range(context.Options.Get(First), context.Options.Get(Count)).ToList();
            context.Gather(
                output,
                [.. replicates.Select(Label[] (number) => [.. solution, new(Identity.Replicate, number)])],
                (index, part) =>
                {
                    var work = new Work(context, source.ModelOptions, part, () => streams.Fork(replicates[index]));
                    Sample.Write(part, simulate(work).Abundances.ToArray().Select(n => ((string?)null, (double)n)));
                });
        }
    }
}
