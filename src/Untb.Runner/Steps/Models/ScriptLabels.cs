using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The labels of one replicate of a `command` model: ours, unless the script printed its own.</summary>
internal static class ScriptLabels
{
    public static List<IReadOnlyList<Label>> Of(ScriptLine[] lines, ModelSource source)
    {
        static Label Own(Label usual, ScriptLine line)
        {
            if (Identity.IsTime(usual))
            {
                return line.Time is { } time ? Moment.Of(time).Label : usual;
            }

            return line.Site is { } site ? new Label(Identity.Sample, site) : usual;
        }

        return [.. source.SampleLabels().Zip(lines, Label[] (usual, line) => [.. usual.Select(at => Own(at, line))])];
    }

    /// <summary>Refuses labels that do not follow the order of the lines: site by site, and then by time.</summary>
    public static void Check(ScriptLine[] lines, ModelSource source)
    {
        var first = lines[0];
        if (first.Site is not null && source.Sites is null)
        {
            throw first.Fault("names its sample, but the model has no sites; set model.sites, or leave the name out");
        }

        if (first.Time is not null && source.Schedule is null)
        {
            throw first.Fault("has a time, but the model has no censuses; set model.censuses, or leave the time out");
        }

        var censuses = source.Schedule?.Censuses ?? 1;
        HashSet<string> sites = [];
        foreach (var (index, line) in lines.Index())
        {
            var census = index % censuses;
            if ((line.Site is null) != (first.Site is null) || (line.Time is null) != (first.Time is null))
            {
                throw line.Fault($"has other labels than line {first.Number}; give each line of a replicate the same");
            }

            if (line.Site is not null && (census == 0 ? !sites.Add(line.Site) : line.Site != lines[index - 1].Site))
            {
                throw line.Fault(
                    $"is of sample '{SafeText.Shortened(line.Site)}' out of turn; give each site a name of its own, "
                        + "and print all its censuses together"
                );
            }

            if (line.Time != lines[census].Time || (census > 0 && line.Time <= lines[index - 1].Time))
            {
                throw line.Fault($"has the time {line.Time}; print the same rising times for each site");
            }
        }
    }
}
