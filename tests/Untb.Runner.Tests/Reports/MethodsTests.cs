using System.Net;
using System.Text.RegularExpressions;
using Untb.Runner.Contract;
using YamlDotNet.Serialization;

namespace Untb.Runner.Tests;

public class MethodsTests : Sandbox
{
    [Fact]
    public void The_paragraph_says_what_was_run_and_nothing_else()
    {
        Run(Sweep).Succeeds();
        var methods = Methods("results/spec");
        Assert.All(
            ["was 20 at each of 2 settings", "size: 200; c: 0.5, 4; m: 0.1", "theta: 20", "bootstrap: 50", "seed 7"],
            fact => Assert.Contains(fact, methods)
        );
        Assert.All(["Watterson", "Benjamini", "Loreau", "calibrat"], absent => Assert.DoesNotContain(absent, methods));
    }

    [Fact]
    public void Every_step_has_a_sentence_and_every_citation_its_reference()
    {
        Untb("run", Fixture("every-step"), "--out", In("results"), "--cache", In(".untb")).Succeeds();
        Assert.All(Directory.GetDirectories(In("results/every-step")), folder =>
        {
            var parts = Methods(folder).Split("</p>", 2);
            Assert.DoesNotContain("The step ", parts[0]);
            var cited = Regex.Matches(parts[0], @"([A-Z]\w+)(?: et al\.| and [A-Z]\w+)? \(?((?:19|20)\d\d)\b");
            Assert.NotEmpty(cited);
            Assert.All(cited, work =>
                Assert.True(
                    Regex.IsMatch(parts[1], $@"{work.Groups[1]} [^<]*\({work.Groups[2]}\)"),
                    $"{work.Value} has no reference in Contract/Literature.cs"
                )
            );
            Assert.Equal(
                cited.DistinctBy(work => $"{work.Groups[1]}{work.Groups[2]}").Count(),
                Literature.CitedIn(parts[0]).Count()
            );
        });
    }

    [Fact]
    public void The_citation_file_has_this_version()
    {
        var text = File.ReadAllText(Repository.PathOf("CITATION.cff"));
        Assert.Equal(Formats.ToolVersion, new Deserializer().Deserialize<Dictionary<string, object>>(text)["version"]);
    }

    [Fact]
    public void The_paragraph_says_which_rows_were_used()
    {
        Write("stems.csv", "tag,sp,dbh,status\n1,acru,107,A\n2,qual,64,A\n3,qual,230,A\n4,fagr,300,D\n");
        Run("untb: 1\ndata: {file: stems.csv, where: {status: A, dbh: '>=100'}, unique: tag}").Succeeds();
        Assert.Contains(
            "stems.csv (only the rows with status=A and dbh>=100; only the first row of each tag), taken as one sample",
            Methods("results/spec")
        );
    }

    private string Methods(string folder)
    {
        var report = File.ReadAllText(Path.Combine(Root, folder, "report.html"));
        return WebUtility.HtmlDecode(report.Split("<h2>Methods</h2>")[1].Split("<h2>")[0]);
    }
}
