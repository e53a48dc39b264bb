using Serilog;
using Untb.Runner.Specs;

namespace Untb.Runner.Running;

/// <summary>Says, before any work, how each census was read, what was left out and what is doubtful.</summary>
internal static class Announcement
{
    /// <summary>Cautions can be left to an answer that follows at once, since it repeats them.</summary>
    public static void Make(SpecSet specs, ILogger log, bool withCautions = true)
    {
        var readings = specs.Specs
            .SelectMany(spec => spec.Censuses)
            .Select(loaded => $"{Paths.Shown(loaded.File.FullPath)}: {loaded.Census.Reading}");
        foreach (var reading in readings.Distinct())
        {
            log.Information("{Reading:l}", reading);
        }

        foreach (var (name, reason) in specs.LeftOut)
        {
            log.Warning("left out {Spec:l} for want of data. {Reason:l}", name, reason);
        }

        var warnings = specs.Specs.SelectMany(spec => spec.Warnings.Concat(withCautions ? spec.Cautions : []));
        foreach (var warning in warnings.Distinct())
        {
            log.Warning("{Warning:l}", warning);
        }
    }
}
