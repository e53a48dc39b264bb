namespace Untb.Runner.Tests;

/// <summary>Where no name is known, the table's structure puts the right reading among the first three.</summary>
public class OfferTests : Sandbox
{
    private static readonly string[] Species =
        ["Parus major", "Dendrocopos major", "Sitta europaea", "Turdus merula", "Turdus iliacus", "Pica pica"];

    private readonly Random _random = new(7);

    [Theory]
    [InlineData("alan,yil,tur,mesafe,adet", "site year name distance count")]
    [InlineData("k1,k2,k3,k4,k5", "serial event distance code count")]
    [InlineData("obs,pt,kod,qty,dist", "observer event code count distance")]
    [InlineData("lok,slekt,epi,stk", "event genus epithet count")]
    [InlineData("hely,faj,him,nosteny,ossz,tav", "event name males females count distance")]
    public void Records_under_unknown_names_are_offered(string header, string parts)
    {
        List<string> lines = [header];
        var total = 0;
        for (var row = 0; row < 12 * Species.Length; row++)
        {
            var (sample, species) = Math.DivRem(row, Species.Length);
            var count = Count(species);
            var males = _random.Next(count + 1);
            string Cell(string part) =>
                part switch
                {
                    "serial" => $"{row + 1}",
                    "site" => $"A{sample % 4}",
                    "year" => $"{2001 + sample / 4}",
                    "event" => $"{501 + sample}",
                    "observer" => _random.Next(2) == 0 ? "AB" : "CD",
                    "name" => Species[species],
                    "genus" => Species[species].Split(' ')[0],
                    "epithet" => Species[species].Split(' ')[1],
                    "code" => $"{4000 + 37 * species}",
                    "distance" => $"{5 * _random.Next(1, 30)}",
                    "males" => $"{males}",
                    "females" => $"{count - males}",
                    _ => $"{count}",
                };

            if (count > 0)
            {
                lines.Add(string.Join(',', parts.Split(' ').Select(Cell)));
                total += count;
            }
        }

        Assert.Contains($"{total} {Species.Length} 12", FirstThree(lines));
    }

    [Fact]
    public void A_block_of_counts_is_offered_without_the_unknown_measurements_around_it()
    {
        List<string> lines = ["site,vlhkost,sklon,ash,birch,cedar,dogwood,elm,hazel,kod"];
        var total = 0;
        for (var site = 0; site < 14; site++)
        {
            var counts = Enumerable.Range(0, 6).Select(Count).ToList();
            total += counts.Sum();
            lines.Add($"S{site},{site % 5}.5,{_random.Next(10, 40)},{string.Join(',', counts)},{_random.Next(50, 99)}");
        }

        Assert.Contains($"{total} 6 14", FirstThree(lines));
    }

    private int Count(int species) => (int)(-20.0 / (1 + 2 * species) * Math.Log(1 - _random.NextDouble()));

    private List<string> FirstThree(List<string> lines)
    {
        var inquiry = Untb("inspect", Write("a.csv", string.Join('\n', lines)), "--format", "json").Succeeds().Json;
        var readings = inquiry["readings"]!.AsArray().Take(3);
        return [.. readings.Select(each => $"{each!["individuals"]} {each["richness"]} {each["samples"]}")];
    }
}
