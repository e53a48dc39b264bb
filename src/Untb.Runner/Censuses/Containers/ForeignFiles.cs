using System.Text;

namespace Untb.Runner.Censuses;

/// <summary>Refuses the files that are not read, by what they are and with the line that converts them.</summary>
internal static class ForeignFiles
{
    public static void Refuse(byte[] start, string shownPath)
    {
        var extension = Path.GetExtension(shownPath).ToLowerInvariant();
        var isBzip2 = start is [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31, ..];
        var isXz = start is [0xFD, (byte)'7', (byte)'z', ..];
        var isCompressed = isBzip2 || isXz;
        var file = InR(shownPath);
        var csv = InR(Path.ChangeExtension(shownPath, ".csv"));
        var isRWorkspace = start is [(byte)'R', (byte)'D', _, (byte)'2' or (byte)'3', (byte)'\n', ..];
        if (isRWorkspace || (isCompressed && extension is ".rda" or ".rdata"))
        {
            var script = $"write.csv(get(load({file})[1]), {csv})";
            throw Convert(shownPath, "an R workspace (.rda)", "Rscript", "-e", script);
        }

        var isRObject = start is [(byte)'X', (byte)'\n', 0, 0, 0, 2 or 3, ..];
        if (isRObject || (isCompressed && extension == ".rds"))
        {
            throw Convert(shownPath, "an R object (.rds)", "Rscript", "-e", $"write.csv(readRDS({file}), {csv})");
        }

        if (isCompressed)
        {
            var tool = isBzip2 ? "bzip2" : "xz";
            throw Convert(shownPath, $"compressed with {tool}", tool, "--decompress", "--keep", shownPath);
        }

        if (Encoding.Latin1.GetString(start).Contains("mimetypeapplication/vnd.oasis", StringComparison.Ordinal))
        {
            throw OpenDocument(shownPath);
        }
    }

    public static UserException OpenDocument(string shownPath) =>
        Convert(
            shownPath,
            "an OpenDocument spreadsheet (.ods)",
            "soffice",
            "--headless",
            "--convert-to",
            "xlsx",
            shownPath
        );

    private static UserException Convert(string shownPath, string what, params string[] command) =>
        new($"{shownPath}: this is {what}, which untb does not read; convert it first with:\n  {Shell.Line(command)}");

    private static string InR(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}
