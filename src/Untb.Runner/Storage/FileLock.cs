namespace Untb.Runner.Storage;

/// <summary>
/// Opens a file for this process alone, waiting for whoever has it. The system drops the lock if we die.
/// </summary>
internal static class FileLock
{
    public static FileStream Open(string path, CancellationToken cancellation)
    {
        // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
        static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
            }
            catch (IOException error) when (IsHeld(error))
            {
                cancellation.WaitHandle.WaitOne(50);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    public static void AppendText(string path, string text, CancellationToken cancellation)
    {
        using var file = Open(path, cancellation);
        if (file.CanSeek)
        {
            file.Seek(0, SeekOrigin.End);
        }

        file.Write(System.Text.Encoding.UTF8.GetBytes(text));
    }
}
