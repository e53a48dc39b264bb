using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>An analysis of all the groups of a census together.</summary>
internal abstract class GroupAnalysis : Analysis
{
    private static readonly Option<IReadOnlyList<string>> Columns = Option.Text("_by", "").List();
    private static readonly Option<IReadOnlyList<string>> Values = Option.Text("_groups", "").List();

    /// <summary>The options that name the groups.</summary>
    public static IEnumerable<string> Naming => [Columns.Name, Values.Name];

    internal sealed override Scope Scope => Scope.Groups;

    internal sealed override IReadOnlyList<Input> Inputs { get; } = [Input.Samples];

    /// <summary>Its options, with the labels of the group that each input holds.</summary>
    public static Options WithGroups(Options options, IReadOnlyList<IReadOnlyList<Label>> groups) =>
        options
            .With(Columns, [.. groups[0].Select(label => label.Name)])
            .With(Values, [.. groups.SelectMany(labels => labels).Select(label => label.Value.ToString())]);

    /// <summary>Adds the rows for one census. Each dataset is a group, and has that group's labels.</summary>
    protected abstract void Analyse(IReadOnlyList<Dataset> groups, Work work);

    internal override IEnumerable<OptionProblem> Check(Options options, DatasetShape shape)
    {
        if (shape.Groups < 2)
        {
            yield return new(null, "it needs a census with two groups or more; name their column with by");
        }
        else if (shape.HasDraws)
        {
            yield return new(null, "it needs one dataset for each group; leave draws out of subsample");
        }
    }

    internal sealed override void Run(StepContext context, Output output)
    {
        var columns = context.Options.Get(Columns);
        List<Dataset> groups = [];
        foreach (var (values, input) in context.Options.Get(Values).Chunk(columns.Count).Zip(context.Inputs))
        {
            var labels = columns.Zip(values, (column, value) => new Label(Identity.Group(column), value));
            var samples = input.Where(table => table.Schema.Name == Sample.Schema.Name).SelectMany(Sample.Read);
            groups.Add(new Dataset([.. labels], [.. samples]));
        }

        Analyse(groups, Begin(context, output, () => ""));
    }
}
