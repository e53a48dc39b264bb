using System.Text.Json;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>A script that analyses a run's finished tables, in one call.</summary>
internal sealed class TablesScript(AnalysisType type, string name, Options fixedOptions)
    : ScriptStep(type, name, fixedOptions)
{
    // Some hundred megabytes of JSON.
    private const int MostCells = 10_000_000;

    internal override Scope Scope => Scope.Run;

    internal override IReadOnlyList<Input> Inputs => [];

    public override IEnumerable<OptionProblem> Check(Options options) =>
        options.Has(CommandAnalysisType.Batch)
            ? [new(CommandAnalysisType.Batch, "has no effect with per: run; remove it")]
            : base.Check(options);

    internal override void Run(StepContext context, Output output)
    {
        var tables = context.Inputs[0];
        if (tables.Sum(table => (long)table.RowCount * table.Schema.Columns.Count) > MostCells)
        {
            throw new UserException(
                $"its tables have more than {MostCells:n0} cells; list only those that the script reads under tables"
            );
        }

        var request = AnalysisRequest.Write(context.Options, context.Stream(Name), json => WriteTables(json, tables));
        var csv = ScriptCall.Run(context.Options, request, ScriptCsv.Parse, context.Cancellation);
        ScriptTable.Write(Tables[0], [([], csv)], output);
        Interpreter.Record(context.Options, output, context.Cancellation);
    }

    // A list of rows is what jsonlite and pandas both turn into a data frame.
    private static void WriteTables(Utf8JsonWriter json, IReadOnlyList<Table> tables)
    {
        json.WriteStartObject("tables");
        foreach (var table in tables)
        {
            json.WriteStartArray(table.Schema.Name);
            for (var row = 0; row < table.RowCount; row++)
            {
                json.WriteStartObject();
                foreach (var (index, column) in table.Schema.Columns.Index())
                {
                    AnalysisRequest.WriteValue(json, column.Name, table[row, index]);
                }

                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }
}
