using System.Net;
using System.Text.RegularExpressions;

namespace Untb.Runner.Tests;

internal static class Browser
{
    /// <summary>Opens a page in Chromium with one more script, and returns what that gives to `report`.</summary>
    public static string Probe(string folder, string html, string script)
    {
        var page = Path.Combine(folder, "probe.html");
        var probe = $"<script>const report = (text) => document.title = text; (async () => {{ {script} }})();</script>";
        File.WriteAllText(page, html.Replace("</body>", $"{probe}</body>", StringComparison.Ordinal));
        string[] command =
        [
            "chromium",
            "--headless",
            "--disable-gpu",
            "--disable-background-networking",
            "--disable-component-update",
            "--no-first-run",
            $"--user-data-dir={Path.Combine(folder, "browser")}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--virtual-time-budget=5000",
            "--dump-dom",
            new Uri(page).AbsoluteUri,
        ];
        var dom = Child.Run(folder, command).Output;
        return WebUtility.HtmlDecode(Regex.Match(dom, "<title>(.*?)</title>").Groups[1].Value);
    }
}
