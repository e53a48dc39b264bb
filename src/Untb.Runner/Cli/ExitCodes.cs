namespace Untb.Runner.Cli;

internal static class ExitCodes
{
    public const int Success = 0,
        CheckFailed = 1,
        BadInput = 2,
        StepFailed = 3,
        Interrupted = 130;
}
