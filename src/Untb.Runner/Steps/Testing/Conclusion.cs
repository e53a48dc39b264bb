using Untb.Models.Inference;
using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Testing;

/// <summary>
/// The paragraph that opens the verdict on one census: a conclusion for each hypothesis. Change through time
/// leads, since whoever gives times asks about that, and then the hypotheses that were rejected.
/// </summary>
/// <param name="all">Every test that could be applied.</param>
internal sealed class Conclusion(IReadOnlyList<TestOutcome> all)
{
    public override string ToString()
    {
        var questions = all.GroupBy(each => (each.Test.Hypothesis, each.Test.Values, each.IsPerSample))
            .Select(same => same.ToList())
            .OrderByDescending(outcomes => outcomes[0].Scope == Scope.Series)
            .ThenByDescending(outcomes => outcomes.Exists(outcome => outcome.Rejects));
        var sentences = questions.Select(outcomes =>
            outcomes.TrueForAll(each => each.Decisions.Count == 1) ? OnOne(outcomes) : OnSeveral(outcomes)
        );
        return string.Join(' ', sentences) + Doubt();
    }

    private static string Stated(HypothesisTest test) =>
        test.Values is null ? test.Hypothesis : $"{test.Hypothesis} ({test.Values})";

    private static string NoDeparture(List<TestOutcome> outcomes)
    {
        var test = outcomes[0].Test;
        if (outcomes.Exists(outcome => outcome.IsAtLimit(outcome.Tested[0])))
        {
            return "The census is more extreme than all its replicates, but they are too few for a verdict.";
        }

        var where = outcomes[0].Scope < Scope.Occasion ? "" : " in the census as a whole";
        var caveat = test.Hypothesis == HypothesisTest.Neutrality
            ? "the community is neutral: a power analysis tells which departures a census like this could have revealed"
            : "the model holds";
        return $"No departure from {Stated(test)} was found{where}. That does not show that {caveat}.";
    }

    private static string Finding(List<TestOutcome> outcomes)
    {
        var rejecting = outcomes.FindAll(outcome => outcome.Rejects);
        var direction = rejecting.SelectMany(each => each.Departures.Select(each.DirectionOf)).Max();
        return direction switch
        {
            Departure.TooEven => "it is too even. Stabilising competition would do that, among other causes.",
            Departure.TooDominated => "it is too dominated by its commonest species. "
                + "Differences in fitness would do that, among other causes.",
            _ => rejecting[0].Test.Finding ?? $"the {rejecting[0].Name} test rejects it. No direction was established.",
        };
    }

    private static List<string> NeutralCauses(List<TestOutcome> outcomes) =>
        [.. outcomes.SelectMany(each => each.Departures.Select(at => each.Test.NeutralCause(at.Row))).OfType<string>()];

    private string OnOne(List<TestOutcome> outcomes)
    {
        if (!outcomes.Exists(outcome => outcome.Rejects))
        {
            return NoDeparture(outcomes);
        }

        var subject = outcomes[0].Test.Subject ?? (outcomes[0].IsPerSample ? "The census" : "The census as a whole");
        var hypothesis = Stated(outcomes[0].Test);
        if (NeutralCauses(outcomes) is [var cause, ..])
        {
            return $"{subject} may depart from {hypothesis}: {Finding(outcomes)} But here {cause} could give that too.";
        }

        return IsWeak(outcomes)
            ? $"{subject} may depart from {hypothesis}: {Finding(outcomes)} {Weakness(outcomes)}"
            : $"{subject} departs from {hypothesis}: {Finding(outcomes)}";
    }

    private string OnSeveral(List<TestOutcome> outcomes)
    {
        var test = outcomes[0].Test;
        var departing = outcomes.SelectMany(each => each.Departures.Select(each.KeyOf)).Distinct().Count();
        var tested = outcomes.SelectMany(each => each.Tested.Select(each.KeyOf)).Distinct().Count();
        var samples = Plural.Of(tested, outcomes[0].Unit);
        if (outcomes.Exists(each => each.Decisions.Count > tested))
        {
            samples = $"the {samples} that could be tested";
        }

        if (outcomes[0].IsPerSample && outcomes[0].Subjects.Contains(Identity.Time.Name))
        {
            samples += ", each judged by its own abundances";
        }

        if (departing == 0)
        {
            var claim = test.Hypothesis == HypothesisTest.Neutrality ? "they are neutral" : "the model holds";
            return $"Of {samples}, none can be singled out as departing from {Stated(test)} once their number is "
                + $"allowed for. That does not show that {claim}.";
        }

        if (IsWeak(outcomes))
        {
            return $"Of {samples}, {departing:n0} may depart from {Stated(test)}, allowing for their number. "
                + Weakness(outcomes);
        }

        var depart = departing == 1 ? "departs" : "depart";
        var causes = NeutralCauses(outcomes);
        var doubt = causes.Count == 0 ? "" : $" But for {causes.Count:n0} of them, {causes[0]} could give that too.";
        return $"Of {samples}, {departing:n0} {depart} from {Stated(test)}, allowing for their number.{doubt}";
    }

    // Each test is a chance of a false alarm, so a firm verdict must hold at the level over their number (Bonferroni).
    private double FirmLevel(TestOutcome outcome) => outcome.Alpha / all.Count;

    private bool IsWeak(List<TestOutcome> outcomes) =>
        !outcomes.Exists(outcome =>
            outcome.Departures.Any(each => outcome.Test.Rejects(each.Adjusted, FirmLevel(outcome)))
        );

    private string Weakness(List<TestOutcome> outcomes)
    {
        var rejecting = outcomes.Find(outcome => outcome.Rejects)!;
        var tests = all.Count == 2 ? "two" : $"{all.Count}";
        var level = $"the level of {Prose.Number(FirmLevel(rejecting))} that allows for running {tests} tests";
        return outcomes.Exists(outcome => outcome.Departures.Any(outcome.IsAtLimit))
            ? $"There were too few replicates to tell whether it holds at {level}; raise bootstrap."
            : $"The evidence is weak: it would not hold at {level}.";
    }

    // A verdict turns at each test's level and, once a test rejects, at the stricter level for a firm one.
    private string Doubt()
    {
        var isRejected = all.Any(outcome => outcome.Rejects);
        bool IsClose(TestOutcome outcome, Decision decision) =>
            outcome.IsBorderline(decision, outcome.Alpha)
            || (isRejected && outcome.IsBorderline(decision, FirmLevel(outcome)));
        return all.Any(outcome => outcome.Tested.Any(decision => IsClose(outcome, decision)))
            ? " A p-value is within simulation noise of a threshold, so another seed could change the details; "
                + "raise bootstrap to settle them."
            : "";
    }
}
