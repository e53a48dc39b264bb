using System.Xml.Linq;

namespace Untb.Runner.Reports;

/// <summary>
/// A run as JUnit XML: a suite for each spec, with a case for its steps and one for each expectation.
/// </summary>
internal static class JUnitReport
{
    public static string Write(IEnumerable<FinishedRun> runs, IEnumerable<(string Name, string Reason)> leftOut)
    {
        var root = new XElement("testsuites", runs.Select(Suite));
        foreach (var (name, reason) in leftOut)
        {
            root.Add(Suite(name, [Case(name, "its data is found", "skipped", reason)]));
        }

        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{Counted(root)}\n";
    }

    private static XElement Suite(FinishedRun run)
    {
        var failures = string.Join("; ", run.Manifest.Failures);
        var steps = Case(run.Name, "every step finishes", run.IsComplete ? null : "error", failures);
        var claims = run.Verdicts.Select(verdict => Case(run.Name, verdict.Claim, OutcomeOf(verdict), $"{verdict}"));
        return Suite(run.Name, [steps, .. claims]);
    }

    private static string? OutcomeOf(Verdict verdict) =>
        verdict switch
        {
            { Holds: true } => null,
            { Fails: true } => "failure",
            _ => "skipped",
        };

    // GitLab shows only one of the cases that share a name.
    private static XElement Suite(string name, XElement[] cases)
    {
        HashSet<string> taken = [];
        foreach (var title in cases.Select(each => each.Attribute("name")!))
        {
            var claim = title.Value;
            for (var number = 2; !taken.Add(title.Value); number++)
            {
                title.Value = $"{claim} ({number})";
            }
        }

        return Counted(new XElement("testsuite", Text("name", name), cases));
    }

    private static XElement Case(string suite, string name, string? outcome, string message) =>
        new(
            "testcase",
            Text("classname", suite),
            Text("name", name),
            outcome is null ? null : new XElement(outcome, Text("message", message), SafeText.Plain(message))
        );

    private static XAttribute Text(string name, string value) => new(name, SafeText.Plain(value));

    private static XElement Counted(XElement group)
    {
        group.SetAttributeValue("tests", group.Descendants("testcase").Count());
        group.SetAttributeValue("failures", group.Descendants("failure").Count());
        group.SetAttributeValue("errors", group.Descendants("error").Count());
        group.SetAttributeValue("skipped", group.Descendants("skipped").Count());
        return group;
    }
}
