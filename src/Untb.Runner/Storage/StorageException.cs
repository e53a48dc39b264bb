namespace Untb.Runner.Storage;

/// <summary>
/// The disk would not take or give back what a run needs. The message gives the place and the way out.
/// </summary>
internal sealed class StorageException(string message) : Exception(message)
{
    /// <summary>Runs something that writes under a folder, and explains a failure.</summary>
    public static void Guard(string folder, string flag, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(
                $"cannot write to {Paths.Shown(folder)}: {error.Message.TrimEnd('.')}. Free some space, "
                    + $"or choose another place with {flag}; finished steps and earlier results are kept."
            );
        }
    }

    /// <summary>The same for work that has a result.</summary>
    public static T Guard<T>(string folder, string flag, Func<T> write)
    {
        T result = default!;
        Guard(folder, flag, () => { result = write(); });
        return result;
    }
}
