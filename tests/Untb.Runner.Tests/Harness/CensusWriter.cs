using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Untb.Runner.Tests;

/// <summary>Saves tables in the containers that censuses come in, without the product's code.</summary>
internal static class CensusWriter
{
    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Workbook(params (string Name, string[][] Rows)[] sheets)
    {
        XNamespace main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            package = "http://schemas.openxmlformats.org/package/2006/relationships";
        XNamespace office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        XElement Cell(string text, int column, int row) =>
            new(
                main + "c",
                new XAttribute("r", $"{(char)('A' + column)}{row + 1}"),
                double.TryParse(text, out _)
                    ? new XElement(main + "v", text)
                    : new object[]
                    {
                        new XAttribute("t", "inlineStr"),
                        new XElement(main + "is", new XElement(main + "t", text)),
                    }
            );

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, XElement root)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting)));
            }

            Add(
                "xl/workbook.xml",
                new(
                    main + "workbook",
                    new XElement(
                        main + "sheets",
                        sheets.Select(
                            (sheet, index) =>
                                new XElement(
                                    main + "sheet",
                                    new XAttribute("name", sheet.Name),
                                    new XAttribute("sheetId", index + 1),
                                    new XAttribute(office + "id", $"rId{index}")
                                )
                        )
                    )
                )
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                new(
                    package + "Relationships",
                    sheets.Select(
                        (_, index) =>
                            new XElement(
                                package + "Relationship",
                                new XAttribute("Id", $"rId{index}"),
                                new XAttribute("Type", $"{office}/worksheet"),
                                new XAttribute("Target", $"worksheets/sheet{index}.xml")
                            )
                    )
                )
            );
            foreach (var (index, sheet) in sheets.Index())
            {
                Add(
                    $"xl/worksheets/sheet{index}.xml",
                    new(
                        main + "worksheet",
                        new XElement(
                            main + "sheetData",
                            sheet.Rows.Select(
                                (cells, row) =>
                                    new XElement(
                                        main + "row",
                                        new XAttribute("r", row + 1),
                                        cells.Select((text, column) => Cell(text, column, row))
                                    )
                            )
                        )
                    )
                );
            }
        }

        return bytes.ToArray();
    }
}
