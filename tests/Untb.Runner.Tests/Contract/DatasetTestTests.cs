using Untb.Runner.Contract;
using Untb.Runner.Reports;
using Untb.Runner.Running;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>A plugged-in test of whole datasets, whose p-value is the share of species at both sites.</summary>
public class DatasetTestTests : Sandbox
{
    [Fact]
    public void On_a_census_it_joins_the_verdict_and_its_own_column_keeps_its_name()
    {
        Write("plots.csv", "site,ash,oak,yew,elm\nnorth,9,4,0,0\nsouth,0,0,7,2\n");
        var (spec, results) = Compute("untb: 1\ndata: plots.csv\ntests: [overlap]");
        Assert.StartsWith(
            "The census as a whole departs from neutrality: the overlap test rejects it.",
            Answers.Of(spec.Steps, results)[0]
        );
        var row = results.Published.Load("overlap").Rows.Single();
        Assert.Equal("sample=north true 0", $"{row["rejected"]} {row["rejected_"]} {row["p_adjusted"]}");
    }

    [Fact]
    public void On_simulated_sites_it_gets_its_power()
    {
        const string Spec = """
            untb: 1
            grid: {species: [1, inf]}
            model: {type: neutral, size: 30, m: 0.5, sites: 2}
            metacommunity: {type: even, species: $species}
            replicates: 12
            tests: [overlap]
            """;
        var results = Compute(Spec).Results;

        // A pool of one species fills every site with it, and an endless one never sends the same species twice.
        Assert.Equal([0, 1], results.Load("power").Rows.Select(row => row["power"].Real));
        Assert.Equal("replicate=12, sample=1", results.Load("overlap").Rows.Last()["rejected"].ToString());
    }

    private (Spec Spec, Results Results) Compute(string text)
    {
        var registry = Registry.BuiltIn.With([new Overlap()]);
        var spec = SpecSet.Load([Write("spec.yaml", text)], new SpecRequest { Registry = registry }).Specs[0];
        return (spec, new Pipeline { Registry = registry }.RunInMemory(spec).Results);
    }

    private sealed class Overlap : DatasetAnalysis
    {
        private static readonly TableSchema Schema = new(
            "overlap",
            "",
            [Runner.Tables.Column.PValue("p", ""), new("rejected", ColumnType.Text)]
        );

        public override string Name => "overlap";

        public override string Description => "";

        public override int Version => 1;

        public override IReadOnlyList<TableSchema> Tables => [Schema];

        public override HypothesisTest Test { get; } = new(Schema, "whether the sites share their species");

        protected override void Analyse(Dataset dataset, Work work)
        {
            var everywhere = dataset.Species.Where((_, at) => dataset.Counts.Occurrences(at).Count == 2).Count();
            var labels = string.Join(", ", dataset.Samples[0].Labels);
            work.Output.Add(Schema, (double)everywhere / dataset.Species.Count, labels);
        }
    }
}
