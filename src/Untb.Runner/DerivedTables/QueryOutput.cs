using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>A column that a query gives.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Table">The table that it comes from, if it is passed through unchanged.</param>
/// <param name="Origin">Its declaration in that table.</param>
internal sealed record QueryOutput(string Name, string? Table, Column? Origin);
