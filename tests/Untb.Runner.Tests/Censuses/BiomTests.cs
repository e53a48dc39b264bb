namespace Untb.Runner.Tests;

public class BiomTests : Sandbox
{
    [Fact]
    public void Identifiers_that_differ_only_in_case_are_kept_apart()
    {
        var rows = Untb("summary", Biom("s1", "S1"), "--format", "json").Succeeds().Json.AsArray();
        Assert.Equal(
            ["s1 8 2", "S1 7 1"],
            rows.Select(row => $"{row!["sample"]} {row["individuals"]} {row["richness"]}")
        );
    }

    [Fact]
    public void A_repeated_identifier_is_refused() =>
        Untb("summary", Biom("s1", "s1")).IsRefused("the sample s1 is there twice");

    [Theory]
    [InlineData("a", "b")]
    [InlineData("1", "2")]
    public void Numbered_observations_are_no_spectrum(string first, string second)
    {
        var path = Write(
            "a.biom",
            $$"""
            {"rows": [{"id": "1"}, {"id": "2"}, {"id": "3"}, {"id": "4"}],
             "columns": [{"id": "{{first}}"}, {"id": "{{second}}"}],
             "matrix_type": "dense", "data": [[5, 1], [3, 1], [1, 7], [2, 9]]}
            """
        );
        Untb("summary", path).Succeeds("2 samples, J = 29, S = 4");
    }

    // It has no matrix_type, which BIOM's own library takes to mean sparse.
    private string Biom(string first, string second) =>
        Write(
            "a.biom",
            $$"""
            {"rows": [{"id": "otu"}, {"id": "OTU"}], "columns": [{"id": "{{first}}"}, {"id": "{{second}}"}],
             "data": [[0, 0, 5], [1, 0, 3], [1, 1, 7]]}
            """
        );
}
