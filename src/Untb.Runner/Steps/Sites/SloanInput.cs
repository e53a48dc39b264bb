using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Preparations;

namespace Untb.Runner.Steps.Sites;

/// <summary>What `sloan` is fitted to, with a warning for whatever is left out.</summary>
internal static class SloanInput
{
    /// <summary>The table, rarefied if that is asked for.</summary>
    public static Dataset Prepare(Dataset dataset, Work work)
    {
        SiteStatus.WarnOfEmptySamples(dataset, work.Output);
        var sizes = dataset.Counts.Sizes.Where(size => size > 0).ToList();
        if (!work.Options.Has(SloanStep.Rarefy))
        {
            if (sizes.Count > 0 && sizes.Max() > 2L * sizes.Min())
            {
                work.Output.Warn(
                    $"the samples have {Prose.Span(sizes.Min(), sizes.Max())} individuals, but the conventional fit "
                        + "takes all to have their mean; rarefy evens them out, and the likelihood needs no such step"
                );
            }

            return dataset;
        }

        var depth = work.Options.Get(SloanStep.Rarefy);
        if (sizes.Count > 1 && sizes.Count(size => size >= depth) < 2)
        {
            throw new UserException(
                $"rarefy is {depth:n0}, which fewer than two samples reach; they have "
                    + $"{Prose.Span(sizes.Min(), sizes.Max())} individuals, so lower it"
            );
        }

        var options = Options.Empty.With(SubsamplePreparation.Size, depth);
        return new SubsamplePreparation().Apply(dataset, options, work.Random.Fork(0), work).Single();
    }

    /// <summary>Each species with its frequency, and its share of the source pool or else of the table.</summary>
    public static IReadOnlyList<SloanTaxon> Taxa(Dataset dataset, Work work)
    {
        var taxa = SloanTaxon.In(dataset.Counts);
        if (work.Options.Find(SloanStep.SourcePool) is not { } pool)
        {
            return taxa;
        }

        var found = dataset.Species.Where((_, species) => taxa[species].Frequency > 0).ToList();
        var absent = found.FindAll(name => !pool.ContainsKey(name));
        if (absent.Count == found.Count)
        {
            throw new UserException(
                $"source_pool has none of the census's species, such as {Prose.Few(found, 2)}; its own are "
                    + $"{Prose.Few([.. pool.Keys], 2)}. Name them alike in both files"
            );
        }

        if (absent.Count > 0)
        {
            work.Output.Warn(
                $"source_pool lacks {absent.Count:n0} of the {found.Count:n0} taxa, which the conventional fit leaves "
                    + $"out: {Prose.Few(absent, 3)}"
            );
        }

        var total = pool.Values.Sum();
        var shares = dataset.Species.Select(name => pool.GetValueOrDefault(name) / total);
        return [.. taxa.Zip(shares, (taxon, share) => taxon with { Share = share })];
    }
}
