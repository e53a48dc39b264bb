using System.Xml.Linq;

namespace Untb.Runner.Tests;

/// <summary>What `plots` can ask for, and how the figures come out in a browser.</summary>
public class FigureTests : Sandbox
{
    private const string Rivals = """
        untb: 1
        grid: {size: [50, 100], gamma: [0, 0.01, 1]}
        model: {type: hl, size: $size, gamma: $gamma, m: 0.1}
        metacommunity: {type: logseries, theta: 5}
        replicates: 4
        analyses: [summary]
        tests: {neutrality: {bootstrap: 20}}

        """;

    private const string Power = "table: power, x: gamma, y: power";

    [Theory]
    [InlineData("series: size", "J = 100", "γ")]
    [InlineData("facet: size, names: {size: trees, gamma: crowding}", "trees = 50", "crowding")]
    [InlineData("marks: [{y: 0.8, label: enough}, {x: 0.5, y: 0.5, label: truth}]", "enough", "truth")]
    [InlineData("label: power, layers: [{table: summary, x: gamma, y: simpson, label: evenness}]", "evenness")]
    [InlineData("layers: [{table: summary, x: gamma, y: simpson}]", "power", "simpson")]
    public void A_plot_has_the_labels_that_it_asks_for(string keys, params string[] labels)
    {
        Run($"{Rivals}plots: [{{{Power}, {keys}}}]").Succeeds();
        Assert.Superset(labels.ToHashSet(), Texts("results/spec/figures/plot_1.svg").ToHashSet());
    }

    [Theory]
    [InlineData("marks: [{label: where?}]", "no place")]
    [InlineData("layers: [{table: summary, x: gamma, y: richnes}]", "entry 1: y needs a column 'richnes'")]
    [InlineData("layers: [{table: summary, y: richness}]", "entry 1: needs 'x'")]
    [InlineData("series: size, names: {sise: trees}", "has 'sise', which this plot does not show")]
    [InlineData("title: Power, by size", "quote that text")]
    [InlineData("row: 2", "without part_of")]
    public void A_slip_in_a_plot_is_refused(string keys, string message) =>
        Run($"{Rivals}plots: [{{{Power}, {keys}}}]").IsRefused(message);

    [Theory]
    [InlineData("y: power, where: {size: 300}, marks: [{y: 0.8}]")]
    [InlineData("y: test")]
    public void An_empty_plot_gets_a_warning(string keys) =>
        Run($"{Rivals}plots: [{{table: power, x: gamma, {keys}}}]").Succeeds("plot_1 has nothing to draw");

    [Theory]
    [InlineData("table: power, y: power", "as their mean over size; series or facet")]
    [InlineData("table: summary, y: richness, series: size", "as their mean, with its 95% interval")]
    [InlineData("table: power, y: power, series: size, published: true", "no published value to draw")]
    public void A_caption_says_what_was_averaged_or_is_lacking(string keys, string words)
    {
        Run($"{Rivals}plots: [{{x: gamma, {keys}}}]").Succeeds();
        Assert.Contains(words, File.ReadAllText(In("results/spec/report.html")));
    }

    [Fact]
    public void Reference_lines_differ_in_their_dashes_and_one_may_lie_at_the_zero_of_a_log_axis()
    {
        const string Marks = "marks: [{y: 0, label: none}, {y: 0.8, label: enough}]";
        Run($"{Rivals}plots: [{{{Power}, series: size, y_scale: log, {Marks}}}]").Succeeds();
        var dashes = Elements("results/spec/figures/plot_1.svg", "path")
            .Select(path => path.Attribute("stroke-dasharray")?.Value)
            .Where(pattern => pattern is not (null or "none"));
        Assert.Equal(2, dashes.Distinct().Count());
    }

    [Fact]
    public void A_zero_keeps_its_place_on_a_log_axis()
    {
        Run($"{Rivals}plots: [{{{Power}, where: {{size: 50}}, x_scale: log}}]").Succeeds();
        Assert.Equal(3, Elements("results/spec/figures/plot_1.svg", "ellipse").Count);
        Assert.Equal(["0", "0.01"], Texts("results/spec/figures/plot_1.svg")[..2]);
    }

    [Fact]
    public void A_published_value_is_shown_and_drawn_where_it_is_about_one_point()
    {
        Run(
                $$$"""
                {{{Rivals}}}plots: [{ {{{Power}}}, kind: points, facet: size, published: true}]
                expect:
                  - {table: power, column: power, where: {size: 50, gamma: 1}, published: 0.42, overlaps: [0, 1]}
                  - {table: power, column: power, where: {size: 50}, published: 0.5, overlaps: [0, 1]}
                """
            )
            .Succeeds();
        Assert.Contains("0.42 (0 to 1)", File.ReadAllText(In("results/spec/report.html")));
        var markers = Elements("results/spec/figures/plot_1.svg", "ellipse");
        Assert.Single(markers, marker => marker.Attribute("style")!.Value.Contains("fill:rgb(255,255,255)"));
    }

    [Fact]
    public void Plots_of_several_specs_join_in_their_order_and_no_strangers_page_is_replaced()
    {
        Write("paper/a.yaml", $"{Rivals}plots: [{{{Power}, title: Lower, part_of: 'Figure 1: all', row: 2}}]");
        Write("paper/b.yaml", $"{Rivals}plots: [{{{Power}, title: Upper, part_of: 'Figure 1: all', row: 1}}]");
        void RunAll() => Untb("run", In("paper"), "--out", In("results"), "--cache", In("cache")).Succeeds();
        RunAll();
        Assert.Equal(["Upper", "Lower"], Texts("results/paper/figure-1.svg").Intersect(["Lower", "Upper"]));
        Assert.Single(File.ReadLines(In("results/paper/index.md")), line => line.EndsWith("(figure-1.svg)"));
        Assert.Contains("](a/figures/summary.svg)", File.ReadAllText(In("results/paper/index.md")));

        Write("results/paper/index.md", "My notes");
        RunAll();
        Assert.Equal("My notes", File.ReadAllText(In("results/paper/index.md")));
    }

    [Fact]
    public void A_plot_replaces_the_default_ones_but_not_the_animation()
    {
        const string Drift = "untb: 1\nmodel: {type: drift, size: 9, nu: 0.1, steps: 20}\nreplicates: 2\n";
        Run(Drift + "plots: [{table: drift, kind: none}, {table: summary, kind: none}]").Succeeds();
        Assert.False(Directory.Exists(In("results/spec/figures")));
        Assert.Contains("<canvas", File.ReadAllText(In("results/spec/report.html")));
    }

    [Fact]
    public void A_caveat_follows_the_title_and_a_known_difference_is_not_plain_green()
    {
        Write(
            "paper/a.yaml",
            $"{Rivals}title: All\nprofiles: {{quick: {{caveat: too small}}}}\n"
                + $"plots: [{{{Power}, title: Top, part_of: Joint}}]\n"
                + "expect: [{table: power, column: power, equals: 2, known_difference: No power is 2.}]"
        );
        Untb("run", In("paper"), "--profile", "quick", "--out", In("results"), "--cache", In("cache"))
            .Succeeds("All (too small)");
        Assert.Contains("Note: too small.", File.ReadAllText(In("results/paper/a/report.html")));
        Assert.Contains("Note on 1 of 1 spec: too small.", File.ReadAllText(In("results/paper/index.md")));
        Assert.Contains("Top (too small)", Texts("results/paper/joint.svg"));
        Assert.Contains("<td class=\"differs\">0 of 1", File.ReadAllText(In("results/paper/index.html")));
    }

    [Needs("chromium")]
    public void On_a_phone_panels_stand_one_under_another_at_nearly_their_full_size()
    {
        Run($"{Rivals}plots: [{{table: summary, kind: histogram, x: richness, facet: [size, gamma]}}]").Succeeds();
        const string Script = """
            document.body.style.width = "320px";
            const boxes = [...document.querySelectorAll("#plot_1 .panels > svg")]
              .map((it) => it.getBoundingClientRect());
            report(`${boxes.length} ${new Set(boxes.map((box) => box.top)).size} ${boxes[0].width}`);
            """;
        Assert.Equal("6 6 320", Browser.Probe(Root, File.ReadAllText(In("results/spec/report.html")), Script));
    }

    [Needs("chromium")]
    public void No_label_of_a_published_figure_overlaps_another_or_is_clipped()
    {
        var published = Repository.PathOf("results/published");
        var files = Directory.GetFiles(published, "*.svg", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        var figures = files.Select(file => (Path.GetRelativePath(published, file), File.ReadAllText(file)));
        var faults = Faults(figures);
        Assert.True(faults == "none", faults.Replace(" | ", "\n", StringComparison.Ordinal));
    }

    [Needs("chromium")]
    public void Names_along_an_axis_stay_apart_and_whole_whatever_their_length_and_number()
    {
        List<(string, string)> figures = [];
        foreach (var (count, letters) in new[] { (2, 30), (4, 16), (4, 19), (4, 22), (8, 8), (25, 30), (60, 30) })
        {
            var names = Enumerable.Range(10, count).Select(number => $"{number}".PadRight(letters, 'n'));
            Run(
                    $$"""
                    untb: 1
                    grid: {case: [{{string.Join(", ", names.Select(name => $"{{name: {name}, size: 20}}"))}}]}
                    model: {type: hl, size: $case.size, gamma: 0, m: 0.1}
                    metacommunity: {type: logseries, theta: 5}
                    analyses: [summary]
                    plots: [{table: summary, kind: points, x: case, y: richness}]
                    """
                )
                .Succeeds();
            figures.Add(($"{count} of {letters}", File.ReadAllText(In("results/spec/figures/plot_1.svg"))));
        }

        Assert.Equal("none", Faults(figures));
    }

    [Needs("chromium")]
    public void That_check_sees_both_faults()
    {
        const string Svg = """
            <svg width="100" height="50"><text x="5" y="20">one</text><text x="9" y="24">two</text>
            <text x="90" y="45">three</text></svg>
            """;
        Assert.Equal("a: 'two' overlaps 'one' | a: 'three' is clipped", Faults([("a", Svg)]));
    }

    private string Faults(IEnumerable<(string Name, string Svg)> figures)
    {
        var body = string.Concat(figures.Select(each => $"<figure title=\"{each.Name}\">{each.Svg}</figure>"));
        var page = $"<!doctype html><meta charset=\"utf-8\"><title></title><body>{body}</body>";
        return Browser.Probe(Root, page, File.ReadAllText(Fixture("labels.js")));
    }

    private List<XElement> Elements(string svg, string name) =>
        [.. XDocument.Load(In(svg)).Descendants().Where(element => element.Name.LocalName == name)];

    private List<string> Texts(string svg) => Elements(svg, "text").ConvertAll(text => text.Value);

    [Fact]
    public void Series_that_agree_to_four_digits_stay_apart()
    {
        Run(
                Neutral.Replace("m: 0.5", "m: $m")
                    + "grid: {m: [0.50001, 0.50002]}\nplots: [{table: summary, x: richness, y: shannon, series: m}]"
            )
            .Succeeds();
        var figures = string.Concat(Directory.GetFiles(In("results/spec/figures"), "plot*").Select(File.ReadAllText));
        Assert.All(["m = 0.50001", "m = 0.50002"], name => Assert.Contains(name, figures));
    }
}
