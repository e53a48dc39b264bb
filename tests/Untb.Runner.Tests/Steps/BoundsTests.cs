using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>Every step with each of its options at each of its bounds gives results, or a refusal for people.</summary>
public class BoundsTests : Sandbox
{
    // They stand for the ends of a range that is open, or has none.
    private const double Tiny = 1e-300;
    private const double Huge = 1e300;

    // A spec in which each model, metacommunity and preparation is at home. Analyses take theirs from the fixtures.
    private static readonly Dictionary<string, string> Homes = new()
    {
        ["neutral"] = Model("neutral, size: 40, m: 0.2"),
        ["hl"] = Model("hl, size: 40, m: 0.2, gamma: 0.5"),
        ["pc"] = Model("pc, size: 40, m: 0.2, c: 1, burn_in: 20"),
        ["if"] = Model("if, size: 40, m: 0.2, k: 0.1, burn_in: 20"),
        ["lottery"] = Model("lottery, size: 200, m: 0.2, k: 0.1, redraw: 1, burn_in: 20"),
        ["habitats"] = Model("habitats, size: 40, m: 0.2, sites: 2, strength: 1"),
        ["drift"] = Model("drift, size: 40, m: 0.2, steps: 20"),
        ["msl"] = "model: {type: msl, species: 4, abundance: 5, cycles: 2, burn_in: 1}\nreplicates: 1",
        ["logseries"] = Model("neutral, size: 40, m: 0.2"),
        ["even"] = Model("neutral, size: 40, m: 0.2", "even, species: 9"),
        ["prepare.subsample"] = "data: long.csv\nprepare: {subsample: {size: 5}}",
        ["prepare.merge_taxa"] = "data: soils.csv\nprepare: {merge_taxa: {rank: family}}",
        ["fluctuation"] = Model("neutral, size: 80, m: 0.2, censuses: 3") + "\ntests: {fluctuation: {}}",
        ["compare_groups"] = "data: {file: soils.csv, by: soil}\ntests: {compare_groups: {}}",
        ["group_simulation"] = "analyses: {group_simulation: {sites: 3, size: 20, theta: 3, immigrants: 5, draws: 1}}",
        ["calibration"] =
            Model("neutral, size: 60, m: fit", "even, species: fit")
            + "\ntargets: {richness: 9, shannon: 2, replicates: 4}",
        ["detectability"] =
            Model("neutral, size: $j, m: 0.2")
            + "\ngrid: {j: [20, 40]}\nanalyses: {detectability: {along: j}}\ntests: {neutrality: {bootstrap: 25}}",
    };

    // Keys that go with another, or in place of one.
    private static readonly Dictionary<string, string[]> Companions = new()
    {
        ["model.immigrants"] = ["model.m=null"],
        ["model.nu"] = ["model.m=null", "metacommunity=null"],
        ["prepare.subsample.share"] = ["prepare.subsample.size=null"],
        ["tests.neutrality.theta"] = ["tests.neutrality.m=0.5"],
        ["tests.neutrality.m"] = ["tests.neutrality.theta=3"],
        ["tests.neutrality.immigrants"] = ["tests.neutrality.theta=3"],
        ["tests.dominance.theta"] = ["tests.dominance.m=0.5"],
        ["tests.dominance.m"] = ["tests.dominance.theta=3"],
        ["tests.dominance.immigrants"] = ["tests.dominance.theta=3"],
    };

    // A script has its own tests, since it needs a shell.
    public static TheoryData<string> Steps =>
        [.. Registry.BuiltIn.All.Where(each => each.Name != "command" && each.Keys.Any(HasBounds)).Select(it => it.Id)];

    [Theory]
    [MemberData(nameof(Steps))]
    public void No_option_at_a_bound_fails_a_step(string name)
    {
        var step = Registry.BuiltIn.Get<Component>(name);
        File.Copy(Fixture("censuses/long.csv"), In("long.csv"));
        File.Copy(Fixture("every-step/soils.csv"), In("soils.csv"));
        var spec = $"untb: 1\n{Homes.GetValueOrDefault(name) ?? HomeOf(step)}";
        List<string> faults = [];
        var finished = 0;
        foreach (var key in step.Keys.Where(HasBounds))
        {
            var path = $"{PathOf(step)}.{key.Name}";
            foreach (var value in Extremes(key))
            {
                string[] changes = [$"{path}={value}", .. Companions.GetValueOrDefault(path, [])];
                var run = On(spec, "run", [.. changes.SelectMany(change => new[] { "--set", change })]);
                finished += run.Code == 0 ? 1 : 0;
                if (run.Code is not (0 or 2) || run.Output.Contains("NaN") || run.Errors.Contains("internal error"))
                {
                    faults.Add($"{path}={value}: {run.Errors}{run.Output}");
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.NotEqual(0, finished);
    }

    private static string Model(string keys, string pool = "logseries, theta: 5") =>
        $"model: {{type: {keys}}}\nmetacommunity: {{type: {pool}}}\nreplicates: 1";

    private static bool HasBounds(Option key) =>
        key.Kind is OptionKind.Integer or OptionKind.Real or OptionKind.Boolean || key.Choices.Count > 0;

    private static string PathOf(Component step) =>
        step.Section switch
        {
            Section.Model => SpecKeys.Model,
            Section.Metacommunity => SpecKeys.Metacommunity,
            Section.Targets => TargetsStep.Key,
            Section.Prepare => step.Id,
            Section.Test => $"{SpecKeys.Tests}.{step.Name}",
            _ => $"{SpecKeys.Analyses}.{step.Name}",
        };

    private static string HomeOf(Component step)
    {
        var lines = File.ReadLines(Fixture("every-step/census.yaml"))
            .Concat(File.ReadLines(Fixture("every-step/calculations.yaml")));
        var line = lines.First(line => line.StartsWith($"  {step.Name}:", StringComparison.Ordinal));

        // The other keys keep their defaults where they can, since that is how users meet a bound.
        var entry = step is Calculation || step.Keys.Any(key => key.IsRequired) ? line : $"  {step.Name}:";
        return $"data: long.csv\n{PathOf(step).Split('.')[0]}:\n{entry}";
    }

    private static IEnumerable<string> Extremes(Option key)
    {
        if (key.Kind is not (OptionKind.Integer or OptionKind.Real))
        {
            return key.Kind == OptionKind.Boolean ? ["true", "false"] : key.Choices;
        }

        // A whole number's upper bound limits the work, which would take too long here, unless it is small.
        var (low, high, excludesLow, excludesHigh) = key.Bounds;
        List<double> values = [excludesLow ? low + Tiny : Math.Max(low, -Huge)];
        if (key.Kind == OptionKind.Real || high <= 100)
        {
            values.Add(excludesHigh ? high - 1e-9 : Math.Min(high, Huge));
        }

        return values.Concat(key.AllowsInfinity ? [double.PositiveInfinity] : []).Select(NumberText.Exact);
    }
}
