using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Follows tagged individuals from each census of a site to its next that is not empty.</summary>
internal sealed class Survival(Individuals individuals, IReadOnlyList<Field> key)
{
    // For each sample, the species of each tag.
    private readonly Dictionary<int, Dictionary<long, int>> _tagged = [];
    private bool _areIndividuals = true;
    private int _untagged;
    private int _renamed;
    private int _returned;
    private int _comparisons;
    private int _matches;

    private string Tag => Spelling.List([.. key.Select(column => $"{column}")]);

    public void Note(Line row, int sample, int species, double amount)
    {
        // A key of records that count several individuals is no tag.
        _areIndividuals &= amount is 0 or 1;
        if (amount == 0 || !_areIndividuals)
        {
            return;
        }

        if (individuals.TagOf(row) is not { } tag)
        {
            _untagged++;
            return;
        }

        if (!_tagged.TryGetValue(sample, out var tags))
        {
            _tagged[sample] = tags = [];
        }

        tags[tag] = species;
    }

    /// <summary>The samples with their survivors; or as they are, if the tags cannot show any.</summary>
    /// <param name="samples">In the order of their numbers.</param>
    /// <param name="sites">The site of each.</param>
    /// <param name="findings">Where the cautions go.</param>
    public List<CensusSample> AddTo(List<CensusSample> samples, List<string> sites, Findings findings)
    {
        if (!_areIndividuals || samples.Exists(sample => sample.Species.Contains(null)))
        {
            return samples;
        }

        List<CensusSample> followed = [.. samples];
        foreach (var site in Enumerable.Range(0, samples.Count).GroupBy(sample => sites[sample]))
        {
            Follow(followed, site.OrderBy(sample => samples[sample].Time?.Position));
        }

        if (_comparisons > 0 && _matches == 0)
        {
            findings.Cautions.Add(
                $"No {Tag} is in two successive censuses of a site, so survivors are not known; if individuals keep "
                    + "their tags, name only the columns of the tag with --unique."
            );
            return samples;
        }

        findings.Cautions.AddRange(Cautions());
        return followed;
    }

    private void Follow(List<CensusSample> samples, IEnumerable<int> series)
    {
        Dictionary<long, int>? before = null;
        HashSet<long> everSeen = [];
        foreach (var number in series)
        {
            var sample = samples[number];
            var tags = _tagged.GetValueOrDefault(number, []);
            var names = sample.Numbers.Zip(sample.Species).ToDictionary();
            var survivors = Survivors(tags, before ?? [], everSeen).CountBy(species => names[species]!);
            samples[number] = sample with
            {
                Survivors = survivors.ToDictionary(each => each.Key, each => (double)each.Value),
            };
            if (sample.Amounts.Count > 0)
            {
                _comparisons += before is null ? 0 : 1;
                before = tags;
            }
        }
    }

    // The species of each survivor.
    private List<int> Survivors(Dictionary<long, int> tags, Dictionary<long, int> before, HashSet<long> everSeen)
    {
        List<int> survivors = [];
        foreach (var (tag, species) in tags)
        {
            var isNew = everSeen.Add(tag);
            if (!before.TryGetValue(tag, out var earlier))
            {
                _returned += isNew ? 0 : 1;
                continue;
            }

            _matches++;
            if (earlier == species)
            {
                survivors.Add(species);
            }
            else
            {
                _renamed++;
            }
        }

        return survivors;
    }

    private IEnumerable<string> Cautions()
    {
        const string Effect = "which counts as a death and a recruit";
        if (_renamed > 0)
        {
            yield return $"In {Plural.Of(_renamed, "case")} a {Tag} changes its species between censuses, {Effect}; "
                + "give each individual its latest name throughout, and each recruit a new tag.";
        }

        if (_returned > 0)
        {
            yield return $"In {Plural.Of(_returned, "case")} a {Tag} is missing from a census and comes back, "
                + $"{Effect}; if it was alive, give it a row that --where keeps.";
        }

        if (_untagged > 0)
        {
            yield return $"In {Plural.Of(_untagged, "row")} there is no {Tag}, so that individual cannot be followed, "
                + $"{Effect}; give it one, or leave it out with --where.";
        }
    }
}
