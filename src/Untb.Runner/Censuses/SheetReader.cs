using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>
/// Makes one attempt at a file under one set of options: chooses its sheet, and takes that through every stage. Sheets
/// and frames are kept, since the attempts that answer a doubt mostly share them.
/// </summary>
internal sealed class SheetReader(string path, string shownPath)
{
    private readonly Dictionary<string, List<NamedSheet>> _files = [];
    private readonly Dictionary<(Sheet Sheet, string Options), Frame> _frames = [];

    public Attempt Try(Options options)
    {
        try
        {
            if (ExactCensus.IsAt(path))
            {
                return new Attempt { Census = new ExactCensus(shownPath).Read(path, options) };
            }

            var sheets = Open(options);
            var wanted = options.Find(CensusKeys.Sheet);
            var sheet = wanted is null ? OnlyCensus(sheets, options) : Named(sheets, wanted);
            return Try(sheet, options);
        }
        catch (Doubt doubt)
        {
            return new Attempt { Doubt = doubt };
        }
        catch (UserException error)
        {
            return new Attempt { Error = error.Message };
        }
    }

    private Attempt Try(NamedSheet sheet, Options options)
    {
        var attempt = new Attempt();
        try
        {
            var frame = FrameOf(sheet.Sheet, options);
            attempt = new Attempt { Frame = frame, Findings = frame.Findings.Copy() };
            var table = new Candidates(frame, options, attempt.Findings);
            RowQuestions.Ask(table);
            var layout = new LayoutFinder(table).Find();
            var census = new TableReader(table, layout).Read();
            if (sheet.Name is not null)
            {
                census = census with
                {
                    Reading = $"sheet {sheet.Name} {census.Reading}",
                    Layout = $"sheet {sheet.Name}, {census.Layout}",
                };
            }

            return attempt with { Census = census };
        }
        catch (Doubt doubt)
        {
            return attempt with { Doubt = doubt };
        }
        catch (UserException error)
        {
            return attempt with { Error = error.Message };
        }
    }

    private List<NamedSheet> Open(Options options)
    {
        var key = KeyOf(options, CensusKeys.Encoding, CensusKeys.Delimiter, CensusKeys.Sheet);
        if (!_files.TryGetValue(key, out var sheets))
        {
            sheets = CensusFile.Open(path, shownPath, options);
            _files[key] = sheets;
        }

        return sheets;
    }

    private NamedSheet Named(List<NamedSheet> sheets, string wanted)
    {
        var names = sheets.ConvertAll(each => each.Name ?? "");
        var index = names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
        {
            return sheets[index];
        }

        if (int.TryParse(wanted, out var number) && number >= 1 && number <= sheets.Count)
        {
            return sheets[number - 1];
        }

        var hint = sheets[0].Name is null ? "it is not a workbook, so leave sheet out" : Spelling.Hint(wanted, names);
        throw new UserException($"{shownPath}: there is no sheet '{SafeText.Shortened(wanted)}'; {hint}");
    }

    // The largest sheet must be a census, and no other may be one too.
    private NamedSheet OnlyCensus(List<NamedSheet> sheets, Options options)
    {
        if (sheets.Count == 1)
        {
            return sheets[0];
        }

        var bySize = sheets.OrderByDescending(each => Size(each.Sheet)).ToList();
        var largest = bySize[0];
        var largestSize = Size(largest.Sheet);
        var rivals = bySize.Skip(1).Where(other => IsRival(other, largestSize, options)).ToList();
        if (rivals.Count == 0)
        {
            return largest;
        }

        var names = rivals.Prepend(largest).Select(each => each.Name!).ToList();
        throw new Doubt(
            $"the sheets {Spelling.List(names)} could each hold a census",
            names.Select(name => Answer.Of(CensusKeys.Sheet, name))
        );
    }

    // A page of notes with a year or two is no rival, and nor is a table of measurements.
    private bool IsRival(NamedSheet other, double largestSize, Options options)
    {
        var attempt = Try(other, options);
        if (attempt.Census is { FirstFraction: null } census)
        {
            return census.Samples.Sum(sample => sample.Amounts.Count) > 2;
        }

        var hasFractions = attempt.Frame?.Columns.All.Any(field => field.Profile.Fractions > 0) == true;
        return attempt.Doubt is not null && !hasFractions && Size(other.Sheet) >= Math.Max(12, largestSize / 4);
    }

    // Its numbers, and a little for each row, so that a list of names outweighs an empty sheet.
    private static double Size(Sheet sheet) => sheet.Rows.Sum(row => row.Cells.Count(cell => cell.IsNumber) + 0.01);

    private Frame FrameOf(Sheet sheet, Options options)
    {
        var key = (sheet, KeyOf(options, CensusKeys.Range, CensusKeys.Header, CensusKeys.Where, CensusKeys.Time));
        if (_frames.TryGetValue(key, out var known))
        {
            return known;
        }

        List<string> notices = [];
        var frame = new Frame(TableIn(sheet, options, notices), options);
        foreach (var notice in notices)
        {
            frame.Findings.Warn(notice);
        }

        _frames[key] = frame;
        return frame;
    }

    private static Sheet TableIn(Sheet sheet, Options options, List<string> notices)
    {
        var text = options.Find(CensusKeys.Range);
        if (text is null && sheet.IsRecords)
        {
            return sheet;
        }

        if (text is null)
        {
            return EstimateS.AsTable(sheet)
                ?? KrakenReport.AsTable(sheet)
                ?? CountLists.AsTable(sheet)
                ?? SideTables.Without(sheet, notices);
        }

        var range = CellRange.Parse(text);
        if (range is null)
        {
            throw new UserException(
                $"{sheet.Name}: range is '{SafeText.Shortened(text)}'; write it like B3:F40, or B3:F"
            );
        }

        return range.Cut(sheet);
    }

    // The values of just these keys, as text.
    private static string KeyOf(Options options, params Option[] keys) =>
        options.Without(options.Entries.Keys.Except(keys.Select(key => key.Name))).ToString();
}
