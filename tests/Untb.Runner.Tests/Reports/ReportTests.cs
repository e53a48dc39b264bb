using System.Text.Json;
using System.Xml.Linq;

namespace Untb.Runner.Tests;

public class ReportTests : Sandbox
{
    private const string Hostile = "<script>alert(1)</script>&\"'|*_{x}\e[31m";

    // Sites A, B and C have 21, 18 and 26 individuals of 4, 3 and 4 species.
    private static readonly string Census =
        $"untb: 1\ndata: {Fixture("censuses/long.csv")}\nanalyses: [summary, ewens]\n";

    [Theory]
    [InlineData("where: {sample: A}, column: individuals, near: 20, within: 1", 0)]
    [InlineData("where: {sample: A}, column: individuals, near: 20, relative: 0.04", 1)]
    [InlineData("column: individuals, between: [18, 26]", 0)]
    [InlineData("column: individuals, between: [19, inf]", 1)]
    [InlineData("column: individuals, aggregate: mean, near: 28, sigmas: 3", 0)]
    [InlineData("column: individuals, aggregate: mean, near: 29, sigmas: 3", 1)]
    [InlineData("column: individuals, aggregate: mean, near: 29, sigmas: 3, standard_error: 1", 0)]
    [InlineData("where: {sample: A}, column: individuals, near: 21, sigmas: 3", 1)]
    [InlineData("column: individuals, aggregate: sum, equals: 65", 0)]
    [InlineData("column: top_species, equals: acru", 1)]
    [InlineData("where: {sample: C}, column: individuals, greater_than: {where: {sample: A}}", 0)]
    [InlineData("where: {sample: C}, column: richness, greater_than: {where: {sample: A}}", 1)]
    [InlineData("column: richness, less_than: {column: individuals}", 0)]
    [InlineData("where: {sample: C}, column: richness, less_than: {where: {sample: Z}}", 1)]
    [InlineData("where: {sample: Z}, column: richness, between: [0, inf]", 1)]
    [InlineData("where: {sample: Z}, column: richness, between: [0, inf], known_difference: Hidden?", 1)]
    [InlineData("column: richness, equals: 99, known_difference: We counted others.", 0)]
    public void Expectations_decide_the_exit_code(string expectation, int code) =>
        Run($"{Census}expect: [{{table: summary, {expectation}}}]").Exits(code);

    [Theory]
    [InlineData("[1, 2]", 0)]
    [InlineData("[50, 60]", 1)]
    public void An_interval_must_overlap_the_published_one(string published, int code) =>
        Run($"{Census}expect: [{{table: ewens, column: theta_hat, overlaps: {published}}}]").Exits(code);

    [Fact]
    public void The_report_leads_with_the_answer_and_ci_gets_every_verdict()
    {
        Run(
                Census
                    + """
                    expect:
                      - {table: summary, column: richness, between: [3, 4]}
                      - {table: summary, column: richness, equals: 9, source: Table 1}
                      - {table: summary, column: richness, equals: 8, known_difference: We counted others.}
                    """,
                "--junit",
                In("ci/junit.xml"),
                "--summary",
                In("ci/summary.md")
            )
            .Exits(1);
        var report = File.ReadAllText(In("results/spec/report.html"));
        string[] order =
        [
            "class=\"answer\"",
            "We counted others.",
            "<h2>Figures",
            "<svg",
            "<h2>Expectations",
            "Table 1",
            "<h2>Tables",
            "<h2>Provenance",
            "J = 65",
        ];
        var positions = order.Select(text => report.IndexOf(text, StringComparison.Ordinal)).ToList();
        Assert.Equal(positions.Order().Where(position => position > 0), positions);
        Assert.DoesNotMatch("(src|href)=\"http", report);
        var suites = XDocument.Load(In("ci/junit.xml")).Root!;
        Assert.Equal(
            (4, 1, 1),
            ((int)suites.Attribute("tests")!, (int)suites.Attribute("failures")!, (int)suites.Attribute("skipped")!)
        );
        Assert.Contains("| **failed** |", File.ReadAllText(In("ci/summary.md")));
    }

    [Theory]
    [InlineData("kind: line, x: c, y: [richness, singletons]", "singletons")]
    [InlineData("kind: points, x: richness, y: shannon, series: c, x_scale: log, y_scale: log", "c = 0.5")]
    [InlineData("kind: bars, x: c, y: richness, y_scale: log", "richness")]
    [InlineData("kind: histogram, x: shannon, facet: c", "c = 4")]
    [InlineData("kind: points, x: replicate, y: richness, low: singletons, high: individuals, x_label: Run", "Run")]
    [InlineData("x: c, y: top_species, where: {c: 9}", "top_species")]
    public void Plots_become_svg_files(string plot, string label)
    {
        Run($"{Sweep}plots: [{{table: summary, {plot}}}]").Succeeds();
        Assert.Contains(
            label,
            XDocument
                .Load(In("results/spec/figures/plot_1.svg"))
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value)
        );
    }

    [Fact]
    public void Users_text_stays_text_everywhere()
    {
        var outcome = On(HostileSpec(), "run", "--junit", In("junit.xml"), "--summary", In("summary.md")).Exits(1);
        Assert.DoesNotContain(
            '\e',
            outcome.Output + outcome.Errors + Untb("show", In("results/spec/summary.parquet")).Output
        );
        Assert.All(["results/spec/report.html", "summary.md", "junit.xml"], file =>
            Assert.DoesNotContain("<script", File.ReadAllText(In(file)))
        );
        Assert.Contains("\\|\\*", File.ReadAllText(In("summary.md")));
        Assert.All([In("junit.xml"), .. Directory.GetFiles(In("results/spec/figures"))], file =>
            Assert.DoesNotContain(XDocument.Load(file).Descendants(), element => element.Name.LocalName == "script")
        );
        Untb("show", In("results/spec/summary.parquet"), "--format", "csv").Succeeds("\n'=1+1,");
    }

    [Needs("chromium")]
    public void In_a_browser_the_figures_draw_and_no_text_runs()
    {
        On(HostileSpec(), "run").Exits(1);
        Assert.Equal(
            "true 0 true",
            Probe(
                """
                const figures = [...document.querySelectorAll("figure .panels > svg")];
                const ids = [...document.querySelectorAll("[id]")].map((element) => element.id);
                const drawn = figures.length > 1 && figures.every((svg) => svg.getBBox().height > 100);
                report(`${drawn} ${document.scripts.length - 1} ${new Set(ids).size === ids.length}`);
                """
            )
        );
    }

    [Needs("chromium")]
    public void In_a_browser_the_animation_plays_pauses_and_scrubs()
    {
        Run(
                "untb: 1\nmodel: {type: drift, size: 25, nu: 0, start: singletons, deaths: 25, steps: "
                    + "300, record_every: 10}\nreplicates: 1"
            )
            .Succeeds();
        Assert.Equal(
            "step 0: 25 species | Pause | moved | still | step 300: 1 species | redrawn",
            Probe(
                """
                const [canvas, button, slider, label] = ["canvas", "button", "input", "output"]
                  .map((tag) => document.querySelector(`.drift ${tag}`));
                const wait = () => new Promise((done) => setTimeout(done, 450));
                const [seen, picture] = [[label.value], canvas.toDataURL()];
                button.click();
                seen.push(button.textContent);
                await wait();
                button.click();
                const paused = slider.value;
                await wait();
                seen.push(paused > 0 ? "moved" : "stuck", slider.value === paused ? "still" : "running");
                slider.value = slider.max;
                slider.dispatchEvent(new Event("input"));
                report([...seen, label.value, canvas.toDataURL() === picture ? "same" : "redrawn"].join(" | "));
                """
            )
        );
    }

    [Needs("script")]
    public void A_terminal_gets_colour_unless_it_asks_for_none()
    {
        string Shown(string noColour) =>
            Child
                .Run(
                    Root,
                    ["script", "-qec", $"dotnet '{Child.Tool[1]}' run absent.yaml", In("typescript")],
                    ("TERM", "xterm"),
                    ("NO_COLOR", noColour)
                )
                .Output;
        Assert.Contains("\e[31m", Shown(""));
        Assert.DoesNotContain("\e[31m", Shown("1"));
    }

    private string HostileSpec()
    {
        Write(
            "a.csv",
            $"site,species,count\n=1+1,\"{Hostile.Replace("\"", "\"\"", StringComparison.Ordinal)}\",5\n"
                + "=1+1,b,2\n<script>,b,3\n<script>,c,1\n"
        );
        var text = JsonSerializer.Serialize(Hostile);
        return $$"""
            untb: 1
            title: {{text}}
            description: {{text}}
            data: a.csv
            analyses: [summary, ewens]
            plots: [{table: summary, kind: bars, x: top_species, y: richness, series: sample,
                     title: {{text}}, x_label: {{text}}, caption: {{text}}}]
            expect: [{table: summary, column: top_species, equals: x, claim: {{text}}, source: {{text}}}]
            """;
    }

    private string Probe(string script) =>
        Browser.Probe(Root, File.ReadAllText(In("results/spec/report.html")), script);

    [Fact]
    public void JUnit_cases_have_names_of_their_own_and_their_detail_as_text()
    {
        Run(
                Neutral
                    + "expect: [{table: summary, column: individuals, equals: 50}, {table: summary, column: "
                    + "individuals, equals: 7}]",
                "--junit",
                In("junit.xml")
            )
            .Exits(1);
        var report = XDocument.Load(In("junit.xml"));
        Assert.Equal(3, report.Descendants("testcase").DistinctBy(each => (string?)each.Attribute("name")).Count());
        Assert.Contains("50", report.Descendants("failure").Single().Value);
    }

    [Fact]
    public void A_column_without_an_interval_cannot_overlap_one() =>
        Run(Neutral + "expect: {table: summary, column: richness, overlaps: [1, 2]}")
            .IsRefused("needs an interval, which 'richness' lacks; use between");
}
