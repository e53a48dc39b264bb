using System.Text.Json.Nodes;

namespace Untb.Runner.Tests;

/// <summary>How one command ended.</summary>
internal sealed record Outcome(int Code, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public (int Computed, int Cached) Steps => ((int)Json["steps"]!["computed"]!, (int)Json["steps"]!["cached"]!);

    public Outcome Exits(int code, params string[] mentions)
    {
        Assert.True(Code == code, $"exit code {Code}, not {code}:\n{Errors}\n{Output}");
        Assert.DoesNotContain("internal error", Errors);
        Assert.All(mentions, text =>
            Assert.True(
                (Errors + Output).Contains(text, StringComparison.Ordinal),
                $"no '{text}' in:\n{Errors}{Output}"
            )
        );
        return this;
    }

    public Outcome Succeeds(params string[] mentions) => Exits(0, mentions);

    public Outcome IsRefused(params string[] mentions) => Exits(2, mentions);
}
