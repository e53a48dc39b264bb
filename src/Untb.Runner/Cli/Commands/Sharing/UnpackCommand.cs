using System.CommandLine;
using Untb.Runner.Reports;
using Untb.Runner.Sharing;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli.Commands;

internal static class UnpackCommand
{
    private static readonly Argument<string> ArchiveFile = new("archive")
    {
        Description = "A file that `untb pack` wrote.",
    };

    private static readonly Argument<string> Folder = new("folder") { Description = "A new or empty folder." };

    public static Verb Create() => new("unpack", "Unpacks an archive, and runs nothing.", Run, ArchiveFile, Folder);

    private static int Run(Invocation invocation)
    {
        var folder = invocation.Get(Folder);
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new UserException($"{folder} is not empty; name a new folder");
        }

        var runs = Archive.Extract(invocation.Get(ArchiveFile), folder);
        var altered = runs.SelectMany(run =>
                Archive.Altered(run.Folder, run.Manifest).Select(file => $"{run.Name}/{file}".TrimStart('/'))
            )
            .ToList();
        if (altered.Count > 0)
        {
            invocation.Terminal.Fail(
                $"Unpacked into {folder}, but the manifest has another SHA-256 for "
                    + $"{SafeText.Plain(string.Join(", ", altered))}; "
                    + "the archive was changed after packing, so get it again"
            );
            return ExitCodes.CheckFailed;
        }

        var where = runs is [{ Name: "" }] ? "there" : "in each spec's folder";
        invocation.Terminal.Print(
            $"Unpacked into {folder}: see {FinishedRun.ReportName} and {Manifest.SpecName} {where}."
        );
        return ExitCodes.Success;
    }
}
