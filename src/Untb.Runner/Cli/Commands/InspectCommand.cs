using System.Text.Json.Nodes;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>
/// `inspect`: what is made of each column of a census and why, its readings, its times and its commonest species.
/// </summary>
internal static class InspectCommand
{
    private const int MostSpecies = 5;

    private static readonly TableSchema Schema = new(
        "columns",
        "",
        [Column.Text("name", ""), Column.Text("role", ""), Column.Text("reason", "")]
    );

    private static readonly Column[] TimeColumns = [Column.Integer("sites", ""), Column.Real("individuals", "")];

    public static Verb Create() =>
        new(
            "inspect",
            "Shows how a census would be read: each column's role and why, and the readings.",
            Run,
            CensusFlags.Shared
        );

    private static int Run(Invocation invocation)
    {
        var path = Existing(invocation.Get(CensusFlags.File));

        var shown = Paths.Shown(path);
        var options = Bind(invocation, path);
        var metadata = options.Find(CensusKeys.Metadata) is { } other
            ? new Metadata(Existing(other), Paths.Shown(other), options)
            : null;
        var inquiry = new CensusReader(path, shown).Inquire(new Grouping(options, metadata).ForReader);
        var columns = Columns(inquiry);
        var terminal = invocation.Terminal;
        if (invocation.Format == TablePrinter.Json)
        {
            TablePrinter.Print(terminal, ToJson(inquiry, columns));
        }
        else if (invocation.Format != TablePrinter.Aligned)
        {
            TablePrinter.Print(terminal, invocation.Format, columns);
        }
        else
        {
            Describe(terminal, inquiry, columns, shown);
        }

        if (inquiry.Readings.Count == 0)
        {
            terminal.Fail(inquiry.Doubts.Count == 0 ? inquiry.Error! : inquiry.Refusal(shown, null));
        }

        return inquiry.Readings.Count == 0 ? ExitCodes.BadInput : ExitCodes.Success;
    }

    private static string Existing(string path) =>
        File.Exists(path) ? path : throw new UserException($"there is no file {path}; check the path");

    private static Options Bind(Invocation invocation, string path)
    {
        var problems = new Problems();
        var binder = new Binder(
            problems,
            new Grid(),
            new SpecFiles(".", invocation.Request, problems),
            SourceKind.Data
        );
        var data = new SpecNode.Mapping(
            new(""),
            [CensusFlags.Entry(CensusKeys.File.Name, path), .. CensusFlags.Data(invocation)]
        );
        var options = binder.Bind(CensusKeys.All, data, SpecKeys.Data);
        return options is not null && binder.Report(Grouping.Check(options), data, SpecKeys.Data)
            ? options
            : throw new UserException(string.Join('\n', problems.Errors));
    }

    private static Table Columns(Inquiry inquiry)
    {
        var table = new Table(Schema);
        foreach (var field in inquiry.Frame?.Columns.All ?? [])
        {
            var open = field.IsEmpty ? (Use.Ignored, "it is empty") : (Use.Doubtful, "its part depends on the reading");
            var (use, reason) = inquiry.Findings!.Columns.GetValueOrDefault(field, open);
            table.Add(field.Name.Length > 0 ? field.Name : $"{field}", use.ToString().ToLowerInvariant(), reason);
        }

        return table;
    }

    private static IEnumerable<(string? Name, double Amount)> Commonest(Offer offer) =>
        offer
            .Census.Pooled.Species.Zip(offer.Census.Pooled.Amounts)
            .OrderByDescending(each => each.Second)
            .Take(MostSpecies);

    private static Table Times(Census census)
    {
        var kind = census.Samples[0].Time?.Label.Column ?? Identity.Time;
        var table = new Table(new("times", "", [kind with { Name = CensusKeys.Time.Name }, .. TimeColumns]));
        foreach (var sites in TimeSeries.ByTime(census.Unpooled.Where(sample => sample.Time is not null)))
        {
            table.Add(sites[0].Time!.Value.Value, sites.Count, sites.Sum(site => site.Amounts.Sum()));
        }

        return table;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static JsonObject ToJson(Inquiry inquiry, Table columns) =>
        new()
        {
            ["sure"] = inquiry.IsSure,
            ["format"] = inquiry.Frame?.Format?.Name,
            ["doubts"] = Texts(inquiry.Doubts),
            ["columns"] = new JsonArray([.. columns.Rows.Select(TablePrinter.ToJson)]),
            ["readings"] = new JsonArray([.. inquiry.Readings.Select(ToJson)]),
        };

    private static JsonObject ToJson(Offer offer) =>
        new()
        {
            ["flags"] = Texts(offer.Flags),
            ["spec"] = offer.Yaml,
            ["individuals"] = offer.Individuals,
            ["richness"] = offer.Richness,
            ["samples"] = offer.Census.SampleCount,
            ["times"] = new JsonArray([.. Times(offer.Census).Rows.Select(TablePrinter.ToJson)]),
            ["singletons"] = offer.Census.Pooled.Amounts.Count(amount => amount == 1),
            ["commonest"] = new JsonArray([
                .. Commonest(offer)
                    .Select(each => new JsonObject { ["species"] = each.Name, ["abundance"] = each.Amount }),
            ]),
            ["warnings"] = Texts(offer.Census.Warnings),
            ["cautions"] = Texts(offer.Census.Cautions),
        };

    private static void Describe(Terminal terminal, Inquiry inquiry, Table columns, string shown)
    {
        if (columns.RowCount > 0)
        {
            TablePrinter.Print(terminal, TablePrinter.Aligned, Folded(columns));
            terminal.Print();
        }

        if (inquiry.Readings is not [var likeliest, ..])
        {
            return;
        }

        if (inquiry.IsSure)
        {
            terminal.Print($"It is {likeliest.Census.Reading}.");
            terminal.Print(likeliest.Census.Warnings.Select(warning => $"warning: {warning}"));
        }
        else
        {
            terminal.Print("It has no one clear reading:");
            terminal.Print(inquiry.Doubts.Select(doubt => $"  - {doubt}"));
            terminal.Print(inquiry.OfferLines(shown, null));
        }

        var label = inquiry.IsSure ? "caution" : "caution on reading 1";
        terminal.Print(likeliest.Census.Cautions.Select(caution => $"{label}: {caution}"));
        terminal.Print();
        if (Times(likeliest.Census) is { RowCount: > 0 } times)
        {
            TablePrinter.Print(terminal, TablePrinter.Aligned, times);
            terminal.Print();
        }

        terminal.Print($"The commonest species{(inquiry.IsSure ? "" : " of reading 1")}:");
        foreach (var (name, amount) in Commonest(likeliest))
        {
            terminal.Print($"  {NumberText.Rounded(amount, 6),9}  {SafeText.Shortened(name ?? "(unnamed)")}");
        }
    }

    // A run of neighbours with one role for one reason takes one line.
    private static Table Folded(Table columns)
    {
        var folded = new Table(Schema);
        var rows = columns.Rows.ToList();
        for (var first = 0; first < rows.Count;)
        {
            var start = rows[first];
            var run = rows.Skip(first)
                .TakeWhile(row => row["role"] == start["role"] && row["reason"] == start["reason"])
                .Count();
            string Name(int index) => SafeText.Shortened(rows[index]["name"].ToString(), 24);
            run = run < 4 ? 1 : run;
            folded.Add(
                run == 1 ? Name(first) : $"{Name(first)} … {Name(first + run - 1)} ({run:n0})",
                start["role"],
                start["reason"]
            );
            first += run;
        }

        return folded;
    }
}
