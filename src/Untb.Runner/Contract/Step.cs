using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>A component that computes tables, and knows how to present them.</summary>
public abstract class Step : Component, IStep
{
    private protected Step() { }

    /// <summary>
    /// The tables that it may write, the main one first, without the leading columns that the runner adds: grid
    /// axes, `solution`, `replicate`, `draw`, `sample`.
    /// </summary>
    public abstract IReadOnlyList<TableSchema> Tables { get; }

    string IStep.Name => Id;

    string IStep.Revision => Revision;

    Scope IStep.Scope => Scope;

    bool IStep.IsLight => IsLight;

    internal abstract Scope Scope { get; }

    internal virtual bool IsLight => false;

    /// <summary>Whether it uses <see cref="Work.LineageOf"/>. Only then are the lineages part of its key.</summary>
    internal virtual bool ReadsLineages => false;

    /// <summary>How near it is to the question that a spec asks. The highest leads the report.</summary>
    internal virtual int Prominence => 1;

    /// <summary>Its tables as users get them.</summary>
    internal virtual IReadOnlyList<TableSchema> PublishedTables =>
        [.. Tables.Where(table => table.IsPublished).Select(Declared)];

    /// <summary>Whether it draws random numbers with these options. Only then is the seed part of its key.</summary>
    public virtual bool IsRandom(Options options) => false;

    /// <summary>Its answer in a plain sentence or two, for the top of the report and the terminal.</summary>
    public virtual string? Headline(Results results) => null;

    /// <summary>Its default figures.</summary>
    public virtual IEnumerable<Exhibit> Exhibits(Results results) => [];

    /// <summary>What the user should know that only shows in the whole of its tables.</summary>
    public virtual IEnumerable<string> Review(Results results) => [];

    /// <summary>
    /// The only columns that its own random numbers affect, apart from tables with a row for each draw. Null if they
    /// may affect any. `untb diff` takes every difference in another column for a change.
    /// </summary>
    internal virtual IReadOnlyList<string>? RandomColumns(Options options) => null;

    /// <summary>The tables that it writes with these options, where they decide.</summary>
    internal virtual IReadOnlyList<TableSchema> TablesFor(Options options, Registry registry) => PublishedTables;

    /// <summary>Its answer as paragraphs, where one is not enough. The report shows a repeated one once.</summary>
    internal virtual IEnumerable<string> Headlines(Results results) => Headline(results) is { } one ? [one] : [];

    void IStep.Run(StepContext context, Output output) => Run(context, output);

    internal abstract void Run(StepContext context, Output output);

    private protected Work Begin(StepContext context, Output output, Func<string> subject) =>
        new(context, context.Options, output, () => context.Stream($"{Id}\n{StreamOptions(context)}\n{subject()}"));

    // What the planner tells a step of names and lineages has no bearing on its draws.
    private Options StreamOptions(StepContext context) =>
        context.Options.Without(
            [.. Keys.Where(key => key.SharesStream).Select(key => key.Name), .. GroupAnalysis.Naming, Work.LineagesKey]
        );

    private TableSchema Declared(TableSchema table) =>
        IsPlugin ? ImpliedRoles.Declare(table) with { IsUsers = true } : table;
}
