using System.Text;
using System.Text.Json.Nodes;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

public class SpecTests : Sandbox
{
    private static string[] Valid =>
        [
            .. Directory.GetFiles(Fixture("valid")),
            .. Directory.GetFiles(Repository.PathOf("experiments"), "*.yaml", SearchOption.AllDirectories),
        ];

    private static IEnumerable<string> Invalid => Directory.GetFiles(Fixture("invalid")).Order(StringComparer.Ordinal);

    [Fact]
    public void An_axis_can_take_its_values_from_the_records_of_another()
    {
        const string Spec = """
            untb: 1
            grid:
              kind:
                - {name: few, sizes: [10, 2e1], is: {type: neutral, size: $size, m: 1}}
                - {name: many, sizes: {from: 20, to: 40, step: 10}, is: {type: hl, size: $size, gamma: 0, m: 1}}
              size: $kind.sizes
            model: $kind.is
            metacommunity: {type: even, species: 5}
            replicates: 1
            """;
        Run(Spec).Succeeds();
        Assert.Equal(
            ["few 10 10", "few 20 20", "many 20 20", "many 30 30", "many 40 40"],
            Table("summary").Rows.Select(row => $"{row["kind"]} {row["size"]} {row["individuals"]}")
        );
        Run(Spec, "--set", "grid.size=$kind.widths").IsRefused("this record has no 'widths'");
        Run(Spec, "--set", "grid.size=$size.sizes").IsRefused("only from a field of the records of an axis above it");
    }

    [Fact]
    public void Every_example_and_experiment_passes_the_check() =>
        Untb("check", Fixture("valid"), Repository.PathOf("experiments"))
            .Succeeds("records", "table-4-printed", "left out");

    [Fact]
    public Task Every_problem_is_reported_at_its_place() =>
        Snapshot(
            string.Join('\n', Invalid.Select(path => Untb("check", path).IsRefused().Errors))
                .Replace(Fixture("invalid") + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
        );

    // Specs named meaning-… are wrong in ways that a schema cannot see.
    [Fact]
    public async Task The_schema_accepts_the_valid_specs_and_refuses_the_invalid_ones()
    {
        static JsonNode? AsJson(SpecNode node) =>
            node switch
            {
                SpecNode.Mapping map => new JsonObject(
                    map.Entries.Select(entry => KeyValuePair.Create(entry.Key, AsJson(entry.Value)))
                ),
                SpecNode.Sequence list => new JsonArray([.. list.Items.Select(AsJson)]),
                SpecNode.Scalar { IsNull: true } => null,
                SpecNode.Scalar { IsQuoted: false, Text: "true" or "false" } flag => flag.Text == "true",
                SpecNode.Scalar { IsQuoted: false } scalar
                    when NumberText.TryParse(scalar.Text, out var number) && double.IsFinite(number) => number,
                _ => ((SpecNode.Scalar)node).Text,
            };

        var schema = await NJsonSchema.JsonSchema.FromJsonAsync(Untb("schema").Succeeds().Output);
        int Faults(string path) =>
            schema
                .Validate(AsJson(YamlReader.ReadFile(File.ReadAllText(path), path, new Problems())!)!.ToJsonString())
                .Count;
        Assert.All(Valid, path => Assert.Equal(0, Faults(path)));
        Assert.All(Invalid.Where(path => !path.Contains("meaning-", StringComparison.Ordinal)), path =>
            Assert.NotEqual(0, Faults(path))
        );
    }

    [Fact]
    public void Values_take_the_type_of_their_option()
    {
        Run(
                """
                untb: 1
                title: no
                grid:
                  m: [1e-4]
                  size: {from: 10, to: 100, points: 3, scale: log}
                  pool: [{name: 007, species: inf}]
                model: {type: neutral, size: $size, m: $m}
                metacommunity: {type: even, species: $pool.species}
                replicates: 1
                """
            )
            .Succeeds();
        Assert.Equal(
            [ColumnType.Real, ColumnType.Integer, ColumnType.Text, ColumnType.Integer],
            Table("summary").Schema.Columns.Take(4).Select(column => column.Type)
        );
        Assert.Equal(
            ["0.0001 10 007", "0.0001 32 007", "0.0001 100 007"],
            Table("summary").Rows.Select(row => $"{row["m"]} {row["individuals"]} {row["pool"]}")
        );
        Assert.Contains("<h1>no</h1>", File.ReadAllText(In("results/spec/report.html")));
    }

    [Fact]
    public void Set_overrides_the_profile_which_overrides_the_spec()
    {
        Run(
                Sweep + "profiles: {quick: {replicates: 3, model.size: 50, grid.c: [1]}}",
                "--profile",
                "quick",
                "--set",
                "model.size=60"
            )
            .Succeeds();
        Assert.Equal([60, 60, 60], Column("summary", "individuals"));
        Run(Sweep, "--profile", "quick").IsRefused("no spec has this profile");
        Run(Sweep, "--set", "model.m=2").IsRefused("--set model.m=2: model.m is 2");
    }

    [Fact]
    public void The_resolved_spec_is_explicit_and_resolves_to_itself()
    {
        File.Copy(Fixture("censuses/long.csv"), In("long.csv"));
        Run(
                "untb: 1\ndata: {file: long.csv}\nanalyses: [ewens]\ntests: [neutrality]",
                "--set",
                "tests.neutrality.bootstrap=20"
            )
            .Succeeds();
        var resolved = File.ReadAllText(In("results/spec/spec.yaml"));
        Assert.All(["alpha: 0.05", "bootstrap: 20", "seed: 1", "file: ../../long.csv"], line =>
            Assert.Contains(line, resolved)
        );
        Assert.Equal(
            0,
            Untb("run", In("results/spec/spec.yaml"), "--out", In("again"), "--cache", In(".untb"), "--format", "json")
                .Succeeds()
                .Steps.Computed
        );
        Assert.Equal(resolved, File.ReadAllText(In("again/spec/spec.yaml")));
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    public void Specs_are_read_as_people_save_them(string encoding, string lineEnd)
    {
        Run(Sweep).Succeeds();
        File.WriteAllText(
            In("saved.yaml"),
            $"# Föhre\n{Sweep}".ReplaceLineEndings(lineEnd),
            Encoding.GetEncoding(encoding)
        );
        Assert.Equal(
            0,
            Untb("plan", In("saved.yaml"), "--cache", In(".untb"), "--format", "json").Succeeds().Steps.Computed
        );
    }

    [Fact]
    public void Specs_past_a_limit_are_refused()
    {
        On($"untb: 1\ntitle: {new string('[', 5000)}", "check").IsRefused("deeper than the limit");
        On(
                "a0: &a0 [x, x]\n"
                    + string.Concat(
                        Enumerable
                            .Range(1, 20)
                            .Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}, *a{level - 1}]\n")
                    ),
                "check"
            )
            .IsRefused("aliases expanded");
        On(
                Sweep,
                "check",
                "--set",
                "grid.c={from: 0, to: 1, points: 1000}",
                "--set",
                "grid.n={from: 1, to: 1000, step: 1}",
                "--set",
                "model.size=$n"
            )
            .IsRefused("1,000,000 cells");
        On(Sweep, "check", "--set", "replicates=1e7").IsRefused("between 1 and 1000000");
        On(Sweep, "check", "--set", "replicates=1e6", "--set", "grid.c={from: 0, to: 1, points: 1000}")
            .IsRefused("steps, past the limit");
    }

    [Fact]
    public void A_folder_run_leaves_out_what_lacks_data_and_finds_it_by_hash()
    {
        var census = Write("elsewhere/renamed.txt", "5\r\n3\r\n1\r\n");
        Write("paper/sweep.yaml", Sweep);
        Write(
            "paper/private.yaml",
            $"untb: 1\ndata: {{file: counts.txt, sha256: {Hashes.OfText("5\n3\n1\n")}, source: Ask the station.}}"
        );
        string[] command = ["run", In("paper"), "--out", In("results"), "--cache", In(".untb")];
        Untb(command).Succeeds("left out paper/private", "Ask the station.");
        Assert.Contains("Left out for want of data", File.ReadAllText(In("results/paper/index.html")));
        Untb([.. command, "--data", Path.GetDirectoryName(census)!]).Succeeds("9 individuals of 3 species");
        Write("paper/counts.txt", "5\n3\n2\n");
        Untb(command).IsRefused("has SHA-256");
    }

    [Theory]
    [InlineData("unknown flag '--job'; did you mean '--jobs'?", "run", "x.yaml", "--job", "2")]
    [InlineData("unknown command 'runn'; did you mean 'run'?", "runn")]
    [InlineData("--jobs is '0'", "run", "x.yaml", "--jobs", "0")]
    [InlineData("no such spec or folder", "run", "absent.yaml")]
    [InlineData("no such file", "show", "absent.parquet")]
    [InlineData("there is no file", "fit", "absent.csv")]
    [InlineData("did you mean 'etienne'", "fit", "x.csv", "--model", "etiene")]
    [InlineData("write it as i/n", "run", "x.yaml", "--shard", "3/2")]
    public void Bad_usage_names_the_way_out(string message, params string[] arguments) =>
        Untb(arguments).IsRefused(message);

    [Fact]
    public void Init_writes_specs_that_pass_the_check_and_overwrites_nothing()
    {
        Untb("init", "--into", Root).Succeeds();
        Untb("init", "--into", Root).IsRefused("already there");
        Assert.All(["quickstart", "hankin-2007", "al-hammal-2015", "dewdney-2000"], name =>
            Untb("init", name, "--into", Root).Succeeds()
        );
        Untb("check", Root).Succeeds("experiment", "quickstart/bci", "metastudy");
    }

    [Fact]
    public void Yaml_is_read_whole_and_written_safely()
    {
        Write("a\u00A0b.csv", "site,Secreta alba,Secreta nigra,Secreta rubra\nA,3017,12,1\n");
        Run(
                "untb:\u00A01\ntitle: \"a\\e\\x7F\\u202Eb\"\ndata: {<<: [{file: \"a\u00A0b.csv\"}, {file: other, pool: "
                    + "true}]}"
            )
            .Succeeds("J = 3030");
        Assert.DoesNotMatch("[\u001B\u007F\u202E]", File.ReadAllText(In("results/spec/spec.yaml")));
        Untb("check", In("results/spec/spec.yaml")).Succeeds();
        On($"{Neutral}---\n---\nseed: 2", "check").IsRefused("second YAML document");
    }
}
