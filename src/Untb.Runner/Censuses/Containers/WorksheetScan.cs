using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Untb.Runner.Censuses;

/// <summary>
/// What the Excel library does not tell of an .xlsx sheet: how far its values reach, as against its formatting, and
/// which formulas have no stored value, which it gives as blank.
/// </summary>
internal sealed class WorksheetScan
{
    public int LastLine { get; private set; }

    public int Width { get; private set; }

    public HashSet<(int Line, int Column)> Uncalculated { get; } = [];

    /// <summary>Each sheet's, by its name.</summary>
    public static Dictionary<string, WorksheetScan> Of(Stream stream)
    {
        using var zip = new ZipArchive(stream);
        ZipArchiveEntry? Part(string name) =>
            zip.Entries.FirstOrDefault(entry =>
                entry.FullName.Replace('\\', '/').EndsWith(name, StringComparison.OrdinalIgnoreCase)
            );

        if (Part("workbook.xml") is not { } book || Part("workbook.xml.rels") is not { } relations)
        {
            return [];
        }

        var targets = XDocument
            .Load(relations.Open())
            .Root!.Elements()
            .ToDictionary(each => (string)each.Attribute("Id")!, each => (string)each.Attribute("Target")!);
        var elements = XDocument.Load(book.Open()).Descendants().ToList();

        // A program that cannot calculate stores 0 for each formula, and asks the next one to calculate them all.
        var zeroIsPlaceholder = elements.Exists(each => (string?)each.Attribute("fullCalcOnLoad") is "1" or "true");
        Dictionary<string, WorksheetScan> scans = [];
        foreach (var sheet in elements.Where(each => each.Name.LocalName == "sheet"))
        {
            var id = sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
            if (targets.TryGetValue(id, out var target) && Part(target.TrimStart('/')) is { } part)
            {
                scans[(string)sheet.Attribute("name")!] = Scan(part, zeroIsPlaceholder);
            }
        }

        return scans;
    }

    private static WorksheetScan Scan(ZipArchiveEntry part, bool zeroIsPlaceholder)
    {
        var scan = new WorksheetScan();
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        var line = 0;
        var column = -1;
        var isText = false;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    line = int.TryParse(xml["r"], out var number) ? number : line + 1;
                    column = -1;
                    break;
                case "c":
                    column = xml["r"] is { } place ? CellRange.ColumnOf(place.TrimEnd(Digits)) : column + 1;
                    isText = xml["t"] == "str";
                    break;
                case "f" when xml.Depth == 4:
                    scan.Uncalculated.Add((line, column));
                    scan.Reach(line, column);
                    break;
                case "v" or "is":
                    // A formula's stored text may be empty, but not its stored number.
                    if (isText || xml.LocalName == "is" || (!xml.IsEmptyElement && xml.Read() && xml.HasValue))
                    {
                        scan.Reach(line, column);
                        if (!zeroIsPlaceholder || xml.Value != "0")
                        {
                            scan.Uncalculated.Remove((line, column));
                        }
                    }

                    break;
            }
        }

        return scan;
    }

    private static char[] Digits { get; } = [.. "0123456789"];

    private void Reach(int line, int column) =>
        (LastLine, Width) = (Math.Max(LastLine, line), Math.Max(Width, column + 1));
}
