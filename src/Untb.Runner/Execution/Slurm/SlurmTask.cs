using System.Text.Json;
using System.Text.Json.Serialization;
using Untb.Runner.Contract;
using Untb.Runner.Planning;
using Untb.Runner.Settings;
using Untb.Runner.Storage;

namespace Untb.Runner.Execution.Slurm;

/// <summary>The file that tells one job what to compute, and the one in which it answers.</summary>
internal static partial class SlurmTask
{
    public static void Write(string folder, int number, IEnumerable<Node> nodes) =>
        AtomicFile.Write(Path.Combine(folder, $"{number}.task"), stream =>
            JsonSerializer.Serialize(
                stream,
                [
                    .. nodes.Select(node => new Order(
                        node.Key,
                        node.Step.Name,
                        node.Step.Revision,
                        node.Options.ToString(),
                        node.Seed,
                        [.. node.Inputs.Select(input => input.Key)],
                        (node.Step as Analysis)?.Type?.Id
                    )),
                ],
                TaskJson.Default.OrderArray
            )
        );

    /// <summary>The task's steps, each after its inputs; null while the file is not visible.</summary>
    public static List<Node>? Read(string folder, int number, Registry registry)
    {
        if (Load(Path.Combine(folder, $"{number}.task"), TaskJson.Default.OrderArray) is not { } orders)
        {
            return null;
        }

        OrderedDictionary<string, Node> nodes = [];
        foreach (var order in orders)
        {
            var options = OptionsJson.Read(order.Options);
            var types = registry.All.OfType<AnalysisType>().Where(type => type.Id == order.Type);
            IEnumerable<Component> steps =
                order.Type is null ? registry.All : types.Select(type => type.Create(order.Step, options));
            var step = steps
                .OfType<IStep>()
                .FirstOrDefault(each => each.Name == order.Step && each.Revision == order.Revision)
                ?? throw new UserException(
                    $"this machine's untb lacks version {order.Revision} of step {order.Step}; "
                        + "install the same untb everywhere"
                );

            // An input from another task is needed by its key alone.
            var inputs = order.Inputs.Select(key =>
                nodes.GetValueOrDefault(key) ?? new Node(step, Options.Empty, null, [], key)
            );
            nodes[order.Key] = new Node(step, options, order.Seed, [.. inputs], order.Key);
        }

        return [.. nodes.Values];
    }

    public static void WriteAnswer(string folder, int number, Answer answer) =>
        AtomicFile.Write(Path.Combine(folder, $"{number}.done"), stream =>
            JsonSerializer.Serialize(stream, answer, TaskJson.Default.Answer)
        );

    public static Answer? ReadAnswer(string folder, int number) =>
        Load(Path.Combine(folder, $"{number}.done"), TaskJson.Default.Answer);

    private static T? Load<T>(string path, System.Text.Json.Serialization.Metadata.JsonTypeInfo<T> type)
        where T : class => File.Exists(path) ? JsonSerializer.Deserialize(File.ReadAllBytes(path), type) : null;

    /// <summary>How long a job computed, and the cause of each step's failure by its key.</summary>
    public sealed record Answer(double Seconds, Dictionary<string, string> Failures);

    private sealed record Order(
        string Key,
        string Step,
        string Revision,
        string Options,
        long? Seed,
        string[] Inputs,
        string? Type
    );

    [JsonSerializable(typeof(Order[]))]
    [JsonSerializable(typeof(Answer))]
    private sealed partial class TaskJson : JsonSerializerContext;
}
