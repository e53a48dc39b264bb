using Untb.Models.Communities;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>One sample of a <see cref="Dataset"/>. It may be empty.</summary>
public sealed class Sample
{
    /// <summary>How samples pass between steps: a row a species, or one row of 0 for an empty sample.</summary>
    internal static readonly TableSchema Schema = new(
        "_samples",
        "A species in a sample.",
        [Column.Text("species", ""), Column.Real("amount", "")]
    );

    private static readonly Column SurvivorsColumn = Column.Real("survivors", "");
    private static readonly TableSchema TaggedSchema = Schema with { Columns = [.. Schema.Columns, SurvivorsColumn] };

    private Community? _community;

    internal Sample(IReadOnlyList<Label> labels, IReadOnlyList<string?> species, IReadOnlyList<double> amounts) =>
        (Labels, Species, Amounts) = (labels, species, amounts);

    /// <summary>The sample's name, which is its site's if it has a time, or else the replicate's number.</summary>
    public string Name => Labels.Last(label => !Identity.IsTime(label)).Value.ToString();

    /// <summary>
    /// The names beside <see cref="Amounts"/>. A list of counts has none, nor has one community of a model at one time.
    /// </summary>
    public IReadOnlyList<string?> Species { get; }

    /// <summary>The positive amounts, largest first. They are whole unless the analysis accepts fractions.</summary>
    public IReadOnlyList<double> Amounts { get; }

    /// <summary>The amounts as counts.</summary>
    public Community Community => _community ??= new Community([.. Amounts.Select(amount => (int)amount)]);

    /// <summary>Its dataset's labels, and then its own: its name and its time, if it has them.</summary>
    public IReadOnlyList<Label> Labels { get; }

    internal Moment? Time => Labels is [.., var last] && Identity.IsTime(last) ? Moment.From(last.Value) : null;

    /// <summary>What tells it from the other samples of its dataset, for sentences: "north at 1995".</summary>
    internal string Title =>
        string.Join(" at ", Labels.Where(label => Identity.Parts(Scope.Sample, label)).Select(label => label.Value));

    /// <summary>
    /// Beside <see cref="Amounts"/>, the individuals that were also in the site's last census that found any. Either
    /// all the samples of a dataset have it or none has: it needs tagged individuals.
    /// </summary>
    internal IReadOnlyList<double>? Survivors { get; private init; }

    /// <summary>Takes the amounts in any order, zeros too.</summary>
    internal static Sample Of(IReadOnlyList<Label> labels, IEnumerable<(string? Species, double Amount)> amounts)
    {
        // One order, so that the same community has the same key however its file was sorted.
        List<(string? Species, double Amount)> present = [.. amounts.Where(entry => entry.Amount > 0)];
        present.Sort(
            (one, other) =>
                one.Amount == other.Amount
                    ? string.CompareOrdinal(one.Species, other.Species)
                    : other.Amount.CompareTo(one.Amount)
        );
        return new Sample(labels, present.ConvertAll(each => each.Species), present.ConvertAll(each => each.Amount));
    }

    /// <summary>The same sample with the survivors of each species. One that is not listed has none.</summary>
    internal Sample WithSurvivors(IReadOnlyDictionary<string, double> survivors) =>
        new(Labels, Species, Amounts)
        {
            Survivors = [.. Species.Select(name => name is null ? 0 : survivors.GetValueOrDefault(name))],
        };

    internal Sample WithLabels(IReadOnlyList<Label> labels) => new(labels, Species, Amounts) { Survivors = Survivors };

    internal void WriteTo(Output output)
    {
        var rows = Labels.Count == 0 ? output : new Output();
        foreach (var (rank, (species, amount)) in Species.Zip(Amounts).DefaultIfEmpty().Index())
        {
            if (Survivors is null)
            {
                rows.Add(Schema, species, amount);
            }
            else
            {
                rows.Add(TaggedSchema, species, amount, Survivors.ElementAtOrDefault(rank));
            }
        }

        if (rows != output)
        {
            output.Absorb(rows, Labels);
        }
    }

    internal static IEnumerable<Sample> Read(Table table)
    {
        var isTagged = table.Schema.Has(SurvivorsColumn.Name);
        var labelCount = table.Schema.Columns.Count - (isTagged ? TaggedSchema : Schema).Columns.Count;
        for (var row = 0; row < table.RowCount;)
        {
            Label[] labels = [.. table.Schema.Columns.Take(labelCount).Select((c, i) => new Label(c, table[row, i]))];
            List<string?> species = [];
            List<double> amounts = [];
            List<double>? survivors = isTagged ? [] : null;
            for (; row < table.RowCount && HasLabels(table, row, labels); row++)
            {
                var amount = table[row, labelCount + 1].Real;
                if (amount > 0)
                {
                    species.Add(table[row, labelCount] is { IsMissing: false } name ? name.ToString() : null);
                    amounts.Add(amount);
                    survivors?.Add(table[row, labelCount + 2].Real);
                }
            }

            yield return new Sample(labels, species, amounts) { Survivors = survivors };
        }
    }

    private static bool HasLabels(Table table, int row, Label[] labels)
    {
        for (var column = 0; column < labels.Length; column++)
        {
            if (table[row, column] != labels[column].Value)
            {
                return false;
            }
        }

        return true;
    }
}
