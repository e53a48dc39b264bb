using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Untb.Runner.Tests;

/// <summary>Saves tables in the containers that censuses come in, without the product's code.</summary>
internal static class CensusWriter
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private static readonly XNamespace Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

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
        var list = new XElement(Main + "sheets");
        var relations = new XElement(Package + "Relationships");
        foreach (var (index, sheet) in sheets.Index())
        {
            list.Add(
                new XElement(
                    Main + "sheet",
                    new XAttribute("name", sheet.Name),
                    new XAttribute("sheetId", index + 1),
                    new XAttribute(Office + "id", $"rId{index}")
                )
            );
            relations.Add(
                new XElement(
                    Package + "Relationship",
                    new XAttribute("Id", $"rId{index}"),
                    new XAttribute("Type", $"{Office}/worksheet"),
                    new XAttribute("Target", $"worksheets/sheet{index}.xml")
                )
            );
        }

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add(zip, "xl/workbook.xml", new XElement(Main + "workbook", list));
            Add(zip, "xl/_rels/workbook.xml.rels", relations);
            foreach (var (index, sheet) in sheets.Index())
            {
                Add(zip, $"xl/worksheets/sheet{index}.xml", Worksheet(sheet.Rows));
            }
        }

        return bytes.ToArray();
    }

    private static void Add(ZipArchive zip, string name, XElement root)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting)));
    }

    private static XElement Worksheet(string[][] rows)
    {
        var data = new XElement(Main + "sheetData");
        for (var line = 1; line <= rows.Length; line++)
        {
            var row = new XElement(Main + "row", new XAttribute("r", line));
            foreach (var (column, text) in rows[line - 1].Index())
            {
                row.Add(Cell($"{(char)('A' + column)}{line}", text));
            }

            data.Add(row);
        }

        return new XElement(Main + "worksheet", data);
    }

    private static XElement Cell(string place, string text)
    {
        var cell = new XElement(Main + "c", new XAttribute("r", place));
        if (double.TryParse(text, out _))
        {
            cell.Add(new XElement(Main + "v", text));
        }
        else
        {
            cell.Add(new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", text)));
        }

        return cell;
    }
}
