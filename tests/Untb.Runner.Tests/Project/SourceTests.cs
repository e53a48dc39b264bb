namespace Untb.Runner.Tests;

public class SourceTests
{
    // .editorconfig names this limit, but `dotnet format` does not check it.
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    [InlineData("docs")]
    public void No_line_of_code_passes_120_columns(string folder)
    {
        var files = Directory
            .EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Select(path => Paths.Relative(Repository.Root, path))
            .Where(path => !path.Contains("/obj/"));
        List<string> tooLong = [];
        foreach (var file in files)
        {
            var lines = File.ReadLines(Repository.PathOf(file)).Index();
            tooLong.AddRange(lines.Where(line => line.Item.Length > 120).Select(line => $"{file}:{line.Index + 1}"));
        }

        Assert.NotEmpty(files);
        Assert.Empty(tooLong);
    }
}
