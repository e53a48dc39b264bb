using Untb.Runner.Censuses;

namespace Untb.Runner.Tests;

public class ManyDoubtsTests
{
    [Fact]
    public void Thousands_of_doubtful_rows_have_few_answers_and_one_of_them_keeps_all()
    {
        var axis = new TableAxis(IsRows: true, HoldsSamples: false, false);
        var rows = Enumerable.Range(0, 3000).Select(row => new Series($"r{row}", new Profile(), [], axis)).ToList();
        var answers = Choices.Subsets(rows, row => row).ToList();
        Assert.InRange(answers.Count, 3, 30);
        Assert.Contains(answers, kept => kept.Count == rows.Count);
    }
}
