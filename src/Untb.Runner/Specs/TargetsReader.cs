using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>Reads a spec's `targets`, cell by cell.</summary>
internal sealed class TargetsReader(SpecNode.Mapping root, Binder binder, Registry registry)
{
    private readonly TargetsStep _step = registry.All.OfType<TargetsStep>().First();
    private readonly SpecNode? _node = root[TargetsStep.Key];
    private readonly HashSet<string> _impossibilities = [];
    private bool _anyIsPossible;

    /// <summary>The targets, or null if there are none or after reporting their problems.</summary>
    public Options? Read() => _node is null ? null : binder.Bind(_step.Keys, _node, TargetsStep.Key);

    /// <summary>The size of a model that names none.</summary>
    public int? ImpliedSize(Options? targets)
    {
        if (targets is not null)
        {
            return _step.SizeOf(targets);
        }

        // A census that could not be read has its own error, to which a missing size should not be added.
        return (_node as SpecNode.Mapping)?[SpecKeys.Data] is null ? null : Limits.Individuals;
    }

    /// <summary>The calibration of a model's unknowns, with the options that go into its key.</summary>
    public (TargetsStep, Options)? Calibrate(ModelSource model, Options? targets)
    {
        if (_node is null && model.Unknowns.Count > 0)
        {
            binder.Problems.Add(
                root[SpecKeys.Model]!.Place,
                $"{model.Unknowns[0]} is fit, so the spec needs targets: {{richness: …, shannon: …}}"
            );
        }

        if (targets is null || !binder.Report(_step.Check(targets, model), _node!, TargetsStep.Key))
        {
            return null;
        }

        if (_step.Impossibility(targets, model) is { } reason)
        {
            _impossibilities.Add(reason);
        }
        else
        {
            _anyIsPossible = true;
        }

        return (_step, model.ToOptionsWithPreparations().With(TargetsStep.Key, targets));
    }

    /// <summary>
    /// An impossible cell runs, and has no solution. A sweep may stray into some, but with no others it is a mistake.
    /// </summary>
    public void ReportImpossible(bool isStrict)
    {
        foreach (var reason in _impossibilities)
        {
            if (_anyIsPossible)
            {
                binder.Problems.Warn(_node!.Place, $"targets: {reason}, so some cells will have no solution");
            }
            else if (isStrict)
            {
                binder.Problems.Add(_node!.Place, $"targets: {reason}; check the targets and model.size");
            }
            else
            {
                binder.Problems.Warn(_node!.Place, $"targets: {reason}; check the targets and model.size");
            }
        }
    }
}
