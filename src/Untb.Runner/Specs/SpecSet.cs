using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>The specs of one command, all checked before any is run.</summary>
/// <param name="Sources">Every spec that was found.</param>
/// <param name="Specs">Those that can run.</param>
/// <param name="LeftOut">Those in a folder whose data is not shipped and was not found, with how to get it.</param>
internal sealed record SpecSet(
    IReadOnlyList<SpecSource> Sources,
    IReadOnlyList<Spec> Specs,
    IReadOnlyList<(string Name, string Reason)> LeftOut
)
{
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
        List<Spec> specs = [];
        List<(string Name, string Reason)> leftOut = [];
        List<string> errors = [],
            profiles = [];
        foreach (var source in sources)
        {
            var problems = new Problems();
            var root = Parse(source, problems);
            profiles.AddRange(root is null ? [] : Overrides.ProfileNames(root));
            if (root is not null && SpecResolver.Resolve(root, source, request, problems) is { } spec)
            {
                specs.Add(spec);
                foreach (var profile in checkProfiles ? Overrides.ProfileNames(root) : [])
                {
                    var underProfile = new Problems();
                    SpecResolver.Resolve(root, source, request with { Profile = profile }, underProfile);
                    errors.AddRange(underProfile.Errors.Select(error => $"{error} (in profile '{profile}')"));
                }
            }
            else if (source.Folder is not null && problems.OnlyLacksData)
            {
                leftOut.Add((source.Name, problems.Errors[0]));
            }
            else
            {
                errors.AddRange(problems.Errors);
            }
        }

        if (request.Profile is { } chosen && !profiles.Contains(chosen))
        {
            errors.Add($"--profile {chosen}: no spec has this profile; {Spelling.Hint(chosen, profiles.Distinct())}");
        }

        if (specs.Count == 0 && errors.Count == 0)
        {
            errors.AddRange(leftOut.Select(each => each.Reason));
        }

        if (errors.Count > 0)
        {
            throw new UserException(string.Join('\n', errors.Distinct()));
        }

        return new SpecSet(sources, specs, leftOut);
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
