namespace Untb.Runner.DerivedTables;

/// <summary>Why a query gives no table.</summary>
/// <param name="message">The cause and the way out.</param>
/// <param name="offset">The position in the query that is to blame, from 0.</param>
internal sealed class QueryException(string message, int offset = 0) : Exception(message)
{
    public int Offset => offset;
}
