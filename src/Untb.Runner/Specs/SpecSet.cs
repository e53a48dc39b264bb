using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>The specs of one command, all checked, as far as their data is there, before any is run.</summary>
/// <param name="Sources">Every spec that was found.</param>
/// <param name="Specs">Those that can run.</param>
/// <param name="LeftOut">Those in a folder whose data is not shipped and was not found, with how to get it.</param>
internal sealed record SpecSet(
    IReadOnlyList<SpecSource> Sources,
    IReadOnlyList<Spec> Specs,
    IReadOnlyList<(string Name, string Reason)> LeftOut
)
{
    /// <summary>Those that read the tables of others, each after the specs that it reads.</summary>
    public IReadOnlyList<WaitingSpec> Waiting { get; private init; } = [];

    /// <summary>Those with errors. Only a later round has any: in the first, they stop the command.</summary>
    public IReadOnlyList<(string Name, string Reason)> Faulty { get; private init; } = [];

    private SpecRequest Request { get; init; } = new();

    /// <param name="arguments">Spec files and folders.</param>
    /// <param name="request">What the command line adds.</param>
    /// <param name="checkProfiles">Whether each spec must also be sound under each of its profiles.</param>
    public static SpecSet Load(IEnumerable<string> arguments, SpecRequest request, bool checkProfiles = false)
    {
        if (request.DataFolders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } absent)
        {
            throw new UserException($"--data {absent}: there is no such folder; check the path");
        }

        var sources = SpecSource.Find(arguments);
        List<string> errors = [],
            profiles = [];
        request = request with { Project = request.Project with { Sources = sources } };
        var specs = Read(sources, request, checkProfiles, errors, profiles);
        if (request.Profile is { } chosen && !profiles.Contains(chosen))
        {
            errors.Add($"--profile {chosen}: no spec has this profile; {Spelling.Hint(chosen, profiles.Distinct())}");
        }

        if (specs.Specs.Count == 0 && errors.Count == 0)
        {
            errors.AddRange(specs.LeftOut.Select(each => each.Reason));
        }

        return errors.Count == 0 ? specs : throw new UserException(string.Join('\n', errors.Distinct()));
    }

    /// <summary>The waiting specs, read again now that some more have written their results.</summary>
    public SpecSet After(IEnumerable<string> finished)
    {
        var project = Request.Project with { Finished = Request.Project.Finished.Union(finished).ToHashSet() };
        var sources = Waiting.Select(each => each.Source);
        return Read(sources, Request with { Project = project }, checkProfiles: false, [], []);
    }

    private static SpecSet Read(
        IEnumerable<SpecSource> sources,
        SpecRequest request,
        bool checkProfiles,
        List<string> errors,
        List<string> profiles
    )
    {
        List<Spec> specs = [];
        List<WaitingSpec> waiting = [];
        List<(string Name, string Reason)> leftOut = [],
            faulty = [];
        foreach (var source in sources)
        {
            var problems = new Problems();
            var root = Parse(source, problems);
            profiles.AddRange(root is null ? [] : Overrides.ProfileNames(root));
            if (root is not null && SpecResolver.Resolve(root, source, request, problems) is { } spec)
            {
                specs.Add(spec);
                errors.AddRange(checkProfiles ? ErrorsInProfiles(root, source, request) : []);
            }
            else if (source.Folder is not null && problems.OnlyLacksData)
            {
                leftOut.Add((source.Name, problems.Errors[0]));
            }
            else if (problems.Errors.Count == 0)
            {
                waiting.Add(new WaitingSpec(source, problems.Awaited));
            }
            else
            {
                errors.AddRange(problems.Errors);
                faulty.Add((source.Name, string.Join('\n', problems.Errors)));
            }
        }

        waiting = WaitingSpec.InOrder(waiting);
        foreach (var spec in waiting.ToList())
        {
            if (spec.Inputs.Any(input => leftOut.Exists(each => each.Name == input.Writer.Name)))
            {
                leftOut.Add((spec.Source.Name, $"It {spec.Reason}."));
                waiting.Remove(spec);
            }
        }

        return new SpecSet(request.Project.Sources, specs, leftOut)
        {
            Waiting = waiting,
            Faulty = faulty,
            Request = request,
        };
    }

    private static IEnumerable<string> ErrorsInProfiles(SpecNode.Mapping root, SpecSource source, SpecRequest request)
    {
        foreach (var profile in Overrides.ProfileNames(root))
        {
            var problems = new Problems();
            SpecResolver.Resolve(root, source, request with { Profile = profile }, problems);
            foreach (var error in problems.Errors)
            {
                yield return $"{error} (in profile '{profile}')";
            }
        }
    }

    private static SpecNode.Mapping? Parse(SpecSource source, Problems problems)
    {
        var text = SpecFiles.ReadSmallText(source.Location, source.Location);
        var root = YamlReader.ReadFile(text, source.Location, problems);
        if (root is null && Path.GetExtension(source.Location).ToLowerInvariant() is ".csv" or ".tsv")
        {
            problems.Add(new Place(source.Location), "if this is a census, give it to `untb summary`, `fit` or `test`");
        }

        if (root is not (null or SpecNode.Mapping))
        {
            problems.Add(
                root.Place,
                $"the file is {root.Described}, but a spec is a map that starts with 'untb: 1'; "
                    + "`untb init` writes one, and `untb summary` reads a census"
            );
        }

        return root as SpecNode.Mapping;
    }
}
