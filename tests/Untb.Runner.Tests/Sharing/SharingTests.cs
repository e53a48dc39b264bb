using System.IO.Compression;
using System.Text;

namespace Untb.Runner.Tests;

public class SharingTests : Sandbox
{
    private const string Counts = "species,count\nx,30\ny,12\nz,3\nw,1\n";
    private const string Spec =
        "untb: 1\ndata: {file: data/a.csv}\nanalyses: [summary, ewens]\ntests: {neutrality: {bootstrap: 40}}\n";

    private string Archive => In("run.zip");

    [Fact]
    public void An_archive_verifies_without_its_cache_or_its_data_file()
    {
        Pack(Spec);
        Directory.Delete(In("data"), recursive: true);
        Directory.Delete(In(".untb"), recursive: true);
        Assert.All(Untb("verify", Archive, "--format", "json").Succeeds().Json.AsArray(), row =>
            Assert.Equal("identical", (string?)row!["result"])
        );
        Untb("unpack", Archive, In("opened")).Succeeds();
        Assert.Equal(Counts, File.ReadAllText(In("opened/data/a.csv")));
        Untb("unpack", Archive, In("opened")).IsRefused("not empty");
    }

    [Fact]
    public void Verifying_says_which_table_is_off_and_by_how_much()
    {
        Pack(Spec);
        Replace("spec.yaml", Spec + "seed: 2");
        Untb("verify", Archive, "--format", "csv")
            .Exits(1, "summary,identical", "neutrality,different", "cells differ");
        Pack(Spec);
        Replace("data/a.csv", Counts + "v,1\n");
        Untb("verify", Archive).Exits(1, "a.csv is not the file", "individuals in row 1 was 46 and is 47");
    }

    [Fact]
    public void Data_that_may_not_be_passed_on_is_left_out_and_asked_for()
    {
        Pack(Spec, "--set", $"data.sha256={Hashes.OfText(Counts)}", "--set", "data.source=Ask the station.");
        using (var zip = ZipFile.OpenRead(Archive))
        {
            Assert.DoesNotContain(zip.Entries, entry => entry.Name == "a.csv");
        }

        Untb("verify", Archive).IsRefused("Ask the station.", "--data");
        Untb("verify", Archive, "--data", In("data")).Succeeds("identical");
    }

    [Theory]
    [InlineData("../escaped.txt")]
    [InlineData("data/../../escaped.txt")]
    [InlineData("..\\escaped.txt")]
    [InlineData("/")]
    public void An_entry_cannot_leave_the_folder(string name)
    {
        Pack(Spec);
        Replace(name == "/" ? In("escaped.txt") : name, "out");
        Untb("unpack", Archive, In("opened")).IsRefused("outside");
        Untb("verify", Archive).IsRefused("outside");
        Assert.False(File.Exists(In("escaped.txt")) || Directory.Exists(In("opened")));
    }

    [Fact]
    public void An_archive_cannot_name_files_outside_itself()
    {
        Pack(Spec);
        Replace("spec.yaml", $"untb: 1\ndata: {In("data/a.csv")}");
        Untb("verify", Archive).IsRefused("no file");
    }

    [Theory]
    [InlineData(0xF0000000, "past the limit")]
    [InlineData(10u, "archive")]
    public void An_archive_cannot_unpack_without_bound(uint declaredSize, string message)
    {
        Pack(Spec);
        Replace("bomb.txt", new string('0', 1 << 20));
        var bytes = File.ReadAllBytes(Archive);
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), declaredSize);
        File.WriteAllBytes(Archive, bytes);
        var outcome = Untb("unpack", Archive, In("opened"));
        Assert.True(!File.Exists(In("opened/bomb.txt")) || new FileInfo(In("opened/bomb.txt")).Length <= 10);
        Assert.True(
            outcome.Code == 0 ? declaredSize == 10 : outcome.Errors.Contains(message, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_newer_or_broken_archive_is_refused_and_other_files_are_not_overwritten()
    {
        Pack(Spec);
        Replace("archive.json", "{\"format\": 3}");
        Untb("verify", Archive).IsRefused("archive format 3 is newer");
        Untb("verify", In("data/a.csv")).IsRefused("not a whole untb archive");
        On(Spec, "pack", "-o", In("data/a.csv")).IsRefused("already there");
    }

    // The fixture was written by release 0.1.0 and is never regenerated: see docs/sharing.md.
    [Fact]
    public void What_the_first_release_stored_still_opens()
    {
        Copy(Fixture("formats-1"), Root);
        Untb("cache", "verify", "--cache", In("cache")).Succeeds("0 damaged");
        Untb("show", In("results/sweep/power.parquet")).Succeeds("power_high");
        Untb("verify", In("sweep.zip")).Succeeds();

        // Of each cell's four steps, the test has a new version, and its power follows from it.
        Assert.Equal(
            (4, 4),
            Untb("run", In("sweep.yaml"), "--cache", In("cache"), "--out", In("results"), "--format", "json")
                .Succeeds()
                .Steps
        );
    }

    private void Pack(string spec, params string[] flags)
    {
        Write("data/a.csv", Counts);
        On(spec, "pack", [.. flags, "-o", Archive]).Succeeds();
    }

    private void Replace(string name, string text)
    {
        using var zip = ZipFile.Open(Archive, ZipArchiveMode.Update);
        zip.GetEntry(name)?.Delete();
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(Encoding.UTF8.GetBytes(text));
    }
}
