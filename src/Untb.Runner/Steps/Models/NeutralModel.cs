using System.Runtime.CompilerServices;
using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;
using static Untb.Runner.Steps.Models.TimeKeys;

namespace Untb.Runner.Steps.Models;

internal sealed class NeutralModel : LocalCommunityModel
{
    private static readonly Option<Community> FittedTo = Option
        .Census("fitted_to", "A census, pooled. Its size and its Etienne fit then give size, m and the metacommunity.")
        .Optional()
        .SharingStream() with
    {
        Replaces = [Size.Name, M.Name, Immigrants.Name, "metacommunity"],
    };

    // Every cell of a grid has the same counts, which are fitted once.
    private static readonly ConditionalWeakTable<object, StrongBox<EtienneFit>> Fits = [];

    public override string Name => "neutral";

    public override string Description => "Hubbell's neutral local community, sampled exactly at equilibrium.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, M, Immigrants, SiteCount, CensusCount, Interval, FittedTo];

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        if (options.Find(FittedTo) is { } census && Status.Of(census) != Status.Ok)
        {
            yield return new(FittedTo, $"has no fit, since {Status.Explain(Status.Of(census))}; give another census");
        }

        foreach (var problem in base.Check(options))
        {
            yield return problem;
        }
    }

    // An interval costs at most one step for each individual, however long it is.
    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity) =>
        CheckDeaths(options, options.Get(Size), costlyGenerations: 1);

    public override string? Headline(Results results)
    {
        var cells =
            results.Cells.Where(cell => cell.Components.GetValueOrDefault(this)?.Has(FittedTo) == true).ToList();
        if (cells.Count == 0)
        {
            return null;
        }

        var models = cells.ConvertAll(cell => cell.Components[this]);
        var thetas = cells.Select(cell => cell.Components[LogSeriesPool.BuiltIn].Get(LogSeriesPool.Theta));
        return "The communities were simulated at the fit of the census: J = "
            + $"{Prose.Range(models.Select(model => (double)model.Get(Size)))}, θ = {Prose.Range(thetas)} and "
            + $"m = {Prose.Range(models.Select(model => model.Get(M)))}.";
    }

    internal override ModelSource Resolve(ModelSource written)
    {
        var options = written.ModelOptions;
        if (options.Find(FittedTo) is not { } census)
        {
            return base.Resolve(written);
        }

        var fit = Fits.GetValue(options.Entries[FittedTo.Name], _ => new(Etienne.Fit(census))).Value;
        return new ModelSource(
            this,
            options.With(Size, census.Individuals).With(M, Rounded(fit.M)),
            LogSeriesPool.BuiltIn,
            Options.Empty.With(LogSeriesPool.Theta, Rounded(fit.Theta))
        );
    }

    internal override string MethodsSentence(Results results) =>
        "Neutral local communities (Hubbell 2001) were sampled exactly at equilibrium"
        + (
            results.OptionsOf(this).Any(options => options.Has(FittedTo))
                ? ", at the census's size and its best fit by the likelihood of Etienne (2005)"
                : ""
        )
        + MethodsClause(results.OptionsOf(this), "carried forward exactly, through the ancestry of each later census");

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        NeutralSampler.Sample(metacommunity!, work.Options.Get(M), work.Options.Get(Size), work.Random);

    protected override SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites)
    {
        var (m, size) = (work.Options.Get(M), work.Options.Get(Size));
        return ScheduleOf(work.Options) is { } schedule
            ? NeutralSampler.FollowSites(metacommunity, m, size, sites, schedule, work.Random, work.Cancellation)
            : NeutralSampler.SampleSites(metacommunity, m, size, sites, work.Random);
    }

    // The values seed the random streams, so another system's last digits must not show in them.
    private static double Rounded(double value) => double.IsFinite(value) ? double.Parse($"{value:g5}") : value;
}
