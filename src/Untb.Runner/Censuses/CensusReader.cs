using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>
/// Reads a census in any of the shapes of docs/input-files.md. Where one reading is not clearly right it tries each
/// answer to the doubt just as a user would give it, so that what it offers is what those flags then yield.
/// </summary>
internal sealed class CensusReader(string path, string shownPath)
{
    private const int MostOffers = 12;
    private const int MostAttempts = 60;

    private readonly SheetReader _sheets = new(path, shownPath);

    /// <summary>The census, or a refusal with the readings to choose from.</summary>
    /// <param name="path">The file.</param>
    /// <param name="shownPath">Its name in messages.</param>
    /// <param name="options">The keys of `data`.</param>
    /// <param name="command">The command to offer, without the file's flags; by default `untb summary`.</param>
    /// <param name="otherKey">The option that names a second census, to which the command's flags do not apply.</param>
    public static Census Read(
        string path,
        string shownPath,
        Options options,
        IReadOnlyList<string>? command = null,
        string? otherKey = null
    )
    {
        var inquiry = new CensusReader(path, shownPath).Inquire(options);
        if (inquiry.IsSure)
        {
            return inquiry.Readings[0].Census;
        }

        throw new UserException(inquiry.Refusal(shownPath, command, otherKey));
    }

    /// <summary>All that can be said of the file under these options, without refusing.</summary>
    public Inquiry Inquire(Options options)
    {
        var first = _sheets.Try(options);
        var search = new Search(options);
        search.Take(options, first, strayed: 0);
        for (var count = 0; count < MostAttempts && search.Readings.Count < MostOffers; count++)
        {
            if (!search.Waiting.TryDequeue(out var next, out var priority))
            {
                break;
            }

            // An answer that leaves nothing to count is not worth offering.
            var attempt = _sheets.Try(next);
            if (attempt.Census is not { Pooled.Amounts.Count: 0 })
            {
                search.Take(next, attempt, priority.Strayed);
            }
        }

        return new Inquiry(first.Frame, first.Findings, [.. search.Doubts.Distinct()], search.Readings, search.Error);
    }

    // What the attempts have given so far, and the answers that are still to be tried.
    private sealed class Search(Options start)
    {
        private readonly HashSet<string> _seen = [start.ToString()];

        public List<Offer> Readings { get; } = [];

        /// <summary>Those that are met when each doubt gets its likeliest answer.</summary>
        public List<string> Doubts { get; } = [];

        /// <summary>The first that any attempt met.</summary>
        public string? Error { get; private set; }

        /// <summary>Those that stray least from the likeliest come first, however many doubts there are.</summary>
        public PriorityQueue<Options, (int Strayed, int Order)> Waiting { get; } = new();

        /// <param name="given">The options that were tried.</param>
        /// <param name="attempt">What came of them.</param>
        /// <param name="strayed">The sum of the ranks of the answers in them, where the likeliest has rank 0.</param>
        public void Take(Options given, Attempt attempt, int strayed)
        {
            Error ??= attempt.Error;
            if (attempt.Census is { } census && !Readings.Exists(other => other.IsSameAs(census)))
            {
                Readings.Add(new Offer(given, census));
            }

            if (attempt.Doubt is not { } doubt)
            {
                return;
            }

            if (strayed == 0)
            {
                Doubts.AddRange(doubt.Reasons);
            }

            var different = doubt.Answers.Select(answer => answer.AddedTo(given)).DistinctBy(each => each.ToString());
            foreach (var (rank, answered) in different.Index())
            {
                if (_seen.Add(answered.ToString()))
                {
                    Waiting.Enqueue(answered, (strayed + rank, _seen.Count));
                }
            }
        }
    }
}
