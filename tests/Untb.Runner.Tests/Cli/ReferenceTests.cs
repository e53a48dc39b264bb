using Untb.Runner.Cli;
using Untb.Runner.Contract;

namespace Untb.Runner.Tests;

public class ReferenceTests : Sandbox
{
    [Fact]
    public void The_reference_page_is_what_the_tool_prints() =>
        Assert.Equal(
            File.ReadAllLines(Repository.PathOf("docs/reference.md")),
            ReferencePage.Lines(Registry.BuiltIn, App.Commands)
        );
}
