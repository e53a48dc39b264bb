using System.Security.Cryptography;
using System.Text;

namespace Untb.Runner;

/// <summary>SHA-256, in lower-case hexadecimal.</summary>
internal static class Hashes
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string OfText(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string OfFile(string path)
    {
        using var stream = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Those of a file as it would be with LF, and with CRLF.</summary>
    public static string[] OfBothLineEnds(string path)
    {
        using var stream = File.OpenRead(path);
        using var unix = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var windows = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            var text = Encoding.Latin1.GetString(buffer, 0, count).Replace("\r", "", StringComparison.Ordinal);
            unix.AppendData(Encoding.Latin1.GetBytes(text));
            windows.AppendData(Encoding.Latin1.GetBytes(text.Replace("\n", "\r\n", StringComparison.Ordinal)));
        }

        return [Convert.ToHexStringLower(unix.GetHashAndReset()), Convert.ToHexStringLower(windows.GetHashAndReset())];
    }
}
