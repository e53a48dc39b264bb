using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Reads a census in any of the shapes of docs/input-files.md, or refuses and says how to settle the doubt.</summary>
internal static class CensusReader
{
    public static Census Read(string path, string shownPath, Options options)
    {
        var sheets = CensusFile.Open(path, shownPath, options.Find(CensusKeys.Encoding));
        var names = sheets.ConvertAll(each => each.Name ?? "");
        if (options.Find(CensusKeys.Sheet) is { } wanted)
        {
            var index = names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
            index = index < 0 && int.TryParse(wanted, out var number) ? number - 1 : index;
            sheets =
                index >= 0 && index < sheets.Count
                    ? [sheets[index]]
                    : throw new UserException(
                        $"{shownPath}: there is no sheet '{SafeText.Shortened(wanted)}'; {(sheets[0].Name is null ? "it is not a workbook, so leave sheet out" : Spelling.Hint(wanted, names))}"
                    );
        }

        // The largest sheet must be a census, and no other may be one too.
        var bySize = sheets
            .OrderByDescending(each => each.Sheet.Rows.Sum(row => row.Cells.Count(cell => cell.IsNumber) + 0.01))
            .ToList();
        var census = Read(bySize[0].Sheet, options);
        if (
            bySize.Skip(1).Where(other => IsCensus(other.Sheet, options)).Select(other => other.Name!).ToList()
            is [_, ..] rivals
        )
        {
            throw new UserException(
                $"{shownPath}: the sheets {Spelling.List([bySize[0].Name!, .. rivals])} each hold a census; choose one with {Findings.Flag("sheet", "NAME")}"
            );
        }

        return bySize[0].Name is { } sheet ? census with { Reading = $"sheet {sheet} {census.Reading}" } : census;
    }

    // A page of notes with a year or two in it is no rival.
    private static bool IsCensus(Sheet sheet, Options options)
    {
        try
        {
            return Read(sheet, options) is { FirstFraction: null, Samples: var samples }
                && samples.Sum(sample => sample.Amounts.Count) > 2;
        }
        catch (UserException)
        {
            return false;
        }
    }

    private static Census Read(Sheet sheet, Options options)
    {
        sheet = CountLists.AsTable(sheet) ?? sheet;
        Census ReadAs(Func<List<Layout>, Frame, Layout> choose, Options with)
        {
            var frame = new Frame(sheet, with, new Findings(sheet.Name));
            return new TableReader(
                sheet,
                frame,
                choose(new LayoutFinder(frame, with).Find(with.Get(CensusKeys.Layout)), frame),
                with
            ).Read();
        }

        string Outcome(int index)
        {
            try
            {
                return ReadAs((layouts, _) => layouts[index], options).Reading.Split("; dropped")[0];
            }
            catch (UserException error)
            {
                return error.Message;
            }
        }

        return ReadAs(
            (layouts, frame) =>
                layouts is [var only]
                    ? only
                    : throw frame.Findings.Refusal(
                        "it can be read in more than one way; choose one (the same keys go under data in a spec):"
                            + string.Concat(
                                layouts
                                    .Take(4)
                                    .Select(
                                        (layout, index) =>
                                            $"\n  --layout {layout.Name}{(layout.Name == Layout.Long ? $" --count {layout.Amounts[0]}" : "")}: {Outcome(index)}"
                                    )
                            )
                    ),
            options
        );
    }
}
