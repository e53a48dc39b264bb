using System.Numerics;
using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// ∏ Pₙ(1/w) over a sample's species: at a real vertex, and at complex w as a ratio to its value there. The abundant
/// species, whose Pₙ is the pure power qⁿ, are taken together. Reusable, for one thread.
/// See docs/likelihood.md, "The polynomials".
/// </summary>
internal sealed class PolynomialProduct(Spectrum sample)
{
    // The step in ln w of the central differences for κ₁ and κ₂. Against the direct sums both were within 10⁻⁷ of
    // κ₁ + κ₂; at 10⁻³ truncation costs 3·10⁻⁶, and at 10⁻⁵ rounding costs 10⁻⁵.
    private const double DifferenceStep = 1e-4;

    private readonly AncestorPolynomials _polynomials = new();

    // For each class of abundance: its weights, room for them if no table keeps them, and 1/Pₙ at the vertex.
    private double[][] _weights = [];
    private double[][] _spaces = [];
    private double[] _scales = [];
    private int _classesWithWeights;

    // The rarest classes are evaluated one by one, and the individuals of the rest make one pure power.
    private int _evaluatedClasses;
    private double _pureIndividuals;
    private double _logQ;

    /// <summary>Call it after the sample has changed.</summary>
    public void Reset() => _classesWithWeights = 0;

    /// <summary>Moves the vertex to w.</summary>
    public Ancestry CentreOn(double w)
    {
        _logQ = AncestorPolynomials.LogQ(w).Real;
        SetAsidePurePowers();
        PrepareWeights();
        var below = w * Math.Exp(-DifferenceStep);
        var above = w * Math.Exp(DifferenceStep);
        MoveTo(new Complex4(Vector256.Create(w, below, above, w), default));

        // F(w), and its changes from there to the two neighbours.
        var logProduct = _pureIndividuals * _logQ;
        var changeBelow = _pureIndividuals * (AncestorPolynomials.LogQ(below).Real - _logQ);
        var changeAbove = _pureIndividuals * (AncestorPolynomials.LogQ(above).Real - _logQ);
        for (var index = 0; index < _evaluatedClasses; index++)
        {
            var values = Evaluate(index).Re;
            var species = sample.Classes[index].Species;
            var scale = 1 / values[0];
            _scales[index] = scale;
            logProduct += species * Math.Log(values[0]);
            changeBelow += species * Precise.Log1P(values[1] * scale - 1);
            changeAbove += species * Precise.Log1P(values[2] * scale - 1);
        }

        var mean = (changeBelow - changeAbove) / (2 * DifferenceStep);
        var variance = Math.Max(0, (changeBelow + changeAbove) / (DifferenceStep * DifferenceStep));
        return new Ancestry(sample, w, logProduct, mean, variance);
    }

    /// <summary>A factor times the ratio at four points, over the species that are not pure powers.</summary>
    public Complex4 TimesRatio(Complex4 factor, Complex4 w)
    {
        MoveTo(w);
        for (var index = 0; index < _evaluatedClasses; index++)
        {
            factor = factor.TimesPower(Evaluate(index) * _scales[index], sample.Classes[index].Species);
        }

        return factor;
    }

    /// <summary>The logarithm of the ratio over the pure powers.</summary>
    public Complex LogPureRatio(Complex w) =>
        _pureIndividuals == 0 ? 0 : _pureIndividuals * (AncestorPolynomials.LogQ(w) - _logQ);

    /// <summary>Past Im w = π, Pₙ has no term in qⁿ, and what is left is nothing beside a pure power.</summary>
    public bool VanishesAt(Complex w) => _pureIndividuals > 0 && w.Imaginary > Math.PI;

    private void SetAsidePurePowers()
    {
        var classes = sample.Classes;
        _pureIndividuals = 0;
        for (_evaluatedClasses = classes.Length; _evaluatedClasses > 0; _evaluatedClasses--)
        {
            var (abundance, species) = classes[_evaluatedClasses - 1];
            var isPurePower = abundance * _logQ > AncestorPolynomials.PurePowerFrom;
            if (!isPurePower)
            {
                return;
            }

            _pureIndividuals += (double)abundance * species;
        }
    }

    private void PrepareWeights()
    {
        if (_scales.Length < sample.Classes.Length)
        {
            var capacity = 2 * sample.Classes.Length;
            _scales = new double[capacity];
            _weights = new double[capacity][];
            _spaces = [.. _weights.Select(_ => new double[AncestorPolynomials.MostWeights])];
        }

        for (; _classesWithWeights < _evaluatedClasses; _classesWithWeights++)
        {
            var n = sample.Classes[_classesWithWeights].Abundance;
            _weights[_classesWithWeights] = AncestryTable.Weights(n, _spaces[_classesWithWeights]);
        }
    }

    private void MoveTo(Complex4 w) =>
        _polynomials.MoveTo(w, _evaluatedClasses == 0 ? 1 : sample.Classes[_evaluatedClasses - 1].Abundance);

    private Complex4 Evaluate(int index) => _polynomials.Evaluate(sample.Classes[index].Abundance, _weights[index]);
}
