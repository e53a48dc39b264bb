namespace Untb.Runner.Censuses;

/// <summary>How the name of each column, or row, of a table of counts compares with those of the others.</summary>
internal sealed class NeighbourNames
{
    private readonly IReadOnlyList<Series> _all;
    private readonly TableAxis _axis;
    private readonly Dictionary<Series, Role> _roles;
    private readonly NameFamily? _family;
    private readonly int _firstMember;
    private readonly int _lastMember;
    private readonly bool _membersAreCapitalised;
    private readonly bool _isMixedList;

    public NeighbourNames(IReadOnlyList<Series> all, TableAxis axis)
    {
        _all = all;
        _axis = axis;
        _roles = SeriesRoles.Of(all);
        WithoutRole = [.. all.Where(series => _roles[series] == Role.Unknown)];
        _family = NameFamily.Of([.. WithoutRole.Select(series => series.Name).Where(name => name.Length > 0)]);
        var members = Enumerable.Range(0, all.Count).Where(index => IsMember(all[index])).ToList();
        _firstMember = members.FirstOrDefault(-1);
        _lastMember = members.LastOrDefault(-1);
        _membersAreCapitalised = members.TrueForAll(index => char.IsUpper(all[index].Name[0]));
        _isMixedList = HasOddNamesAmongMembers();
    }

    /// <summary>The series whose names say nothing of what they hold, as those of species and samples do not.</summary>
    public IReadOnlyList<Series> WithoutRole { get; }

    public Role RoleOf(Series series) => _roles[series];

    /// <summary>Whether its name follows the pattern that most do.</summary>
    public bool IsMember(Series series) =>
        series.Name.Length > 0
        && _family?.Includes(series.Name) == true
        && (_roles[series] == Role.Unknown || _family.IsCodes);

    /// <summary>Whether its name breaks a pattern that three in four follow, however narrowly.</summary>
    public bool BreaksStrongPattern(Series series) => _family is { Share: >= 0.75 } && !_family.Includes(series.Name);

    /// <summary>Whether it is named unlike the others.</summary>
    public bool IsOdd(Series series)
    {
        if (!IsOutsider(series))
        {
            return false;
        }

        if (_roles[series] != Role.Unknown)
        {
            return true;
        }

        if (_isMixedList && !IsLowerCaseAmongCapitals(series))
        {
            return false;
        }

        return IsFarFromPattern(series.Name);
    }

    public bool StandsBeyondMembers(int index) => index < _firstMember || index > _lastMember;

    /// <summary>
    /// An odd name alone counts only where nearly all the others agree, or where it stands beyond them, as metadata
    /// does.
    /// </summary>
    public bool OddNameIsEnough(int index)
    {
        var series = _all[index];
        var isBeyond = StandsBeyondMembers(index);
        if (_axis.IsRows)
        {
            return isBeyond && !_axis.HoldsSamples && _family!.Share >= 0.5 && series.Profile.Cells > 1;
        }

        if (_axis.TrustsNames)
        {
            return false;
        }

        return isBeyond || _family!.Share >= 0.8 || IsLowerCaseAmongCapitals(series);
    }

    // Lists mix Latin names with common ones. Where odd names stand among the others, one more means nothing.
    private bool HasOddNamesAmongMembers()
    {
        List<Series> odd = [];
        for (var index = _firstMember + 1; index < _lastMember; index++)
        {
            var series = _all[index];
            if (_roles[series] == Role.Unknown && IsOutsider(series) && IsFarFromPattern(series.Name))
            {
                odd.Add(series);
            }
        }

        return odd.Count > 1 || odd.Exists(series => !series.Profile.IsNeverZero && _family!.Share < 0.8);
    }

    private bool IsOutsider(Series series) => _family is not null && series.Name.Length > 0 && !IsMember(series);

    private bool IsLowerCaseAmongCapitals(Series series) => _membersAreCapitalised && char.IsLower(series.Name[0]);

    private bool IsFarFromPattern(string name)
    {
        var mayBelongAnyway = _axis.HoldsSamples ? Names.MayBeControl(name) : Names.MayBeTaxon(name);
        return !_family!.Resembles(name) && !mayBelongAnyway;
    }
}
