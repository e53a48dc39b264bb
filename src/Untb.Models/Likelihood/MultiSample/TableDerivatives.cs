using System.Numerics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// The exact gradient and Hessian of a table's log-likelihood, in each group's ε and then in ln θ. They are the mean
/// and the covariance of the scores, given that the shares add up to 1. See docs/sites.md, "The fit".
/// </summary>
internal sealed class TableDerivatives
{
    private readonly TableContour _contour;

    // The sum of the species' scores at each point of the contour, less its value at t = 0.
    private readonly Complex[,] _scores;

    private TableDerivatives(TableContour contour)
    {
        var count = contour.Table.GroupCount + 1;
        _contour = contour;
        _scores = new Complex[count, contour.Weights.Length];
        Gradient = new double[count];
        Hessian = new double[count, count];
    }

    public double[] Gradient { get; }

    public double[,] Hessian { get; }

    private int Points => _contour.Weights.Length;

    public static TableDerivatives Of(TableContour contour, IParallelLoop loop)
    {
        var patterns = contour.Table.Patterns.Count;
        var parts = new TableDerivatives[Batches.CountFor(patterns)];
        loop.For(parts.Length, first =>
        {
            parts[first] = new TableDerivatives(contour);
            for (var index = first; index < patterns; index += parts.Length)
            {
                parts[first].AddSpecies(index);
            }
        });

        var whole = parts[0];
        foreach (var part in parts.Skip(1))
        {
            whole.Add(part);
        }

        whole.AddSampleSizes();
        whole.Finish();
        return whole;
    }

    private void AddSpecies(int index)
    {
        var pattern = _contour.Table.Patterns[index];
        if (pattern.Clusters.Length == 0)
        {
            return;
        }

        var law = _contour.Laws[index];
        var nodes = law.Shares.Length;
        var (real, imaginary, posterior) = NodeWeights(law, _contour.Transforms[index]);

        // A group's score at each node and its mean at each point, and the same weighted, so that a covariance is a
        // dot product.
        List<(int Group, double[] Plain)> earlier = [];
        var weighted = new double[nodes + 2 * Points];
        foreach (var clusters in pattern.Clusters.GroupBy(cluster => cluster.Group))
        {
            var group = clusters.Key;
            var plain = new double[weighted.Length];
            var scores = plain.AsSpan(0, nodes);
            Hessian[group, group] += pattern.Species * FillScores(clusters, law, posterior, scores);
            var mean = Vectors.Dot(scores, law.Weights);
            Gradient[group] += pattern.Species * mean;
            for (var node = 0; node < nodes; node++)
            {
                scores[node] -= mean;
                weighted[node] = posterior[node] * scores[node];
            }

            for (var point = 0; point < Points; point++)
            {
                var score = new Complex(Vectors.Dot(scores, real[point]), Vectors.Dot(scores, imaginary[point]));
                var part = _contour.Weights[point] * score;
                _scores[group, point] += pattern.Species * score;
                (plain[nodes + 2 * point], plain[nodes + 2 * point + 1]) = (score.Real, score.Imaginary);
                (weighted[nodes + 2 * point], weighted[nodes + 2 * point + 1]) = (-part.Real, part.Imaginary);
            }

            earlier.Add((group, plain));
            foreach (var other in earlier)
            {
                Hessian[group, other.Group] += pattern.Species * Vectors.Dot(weighted, other.Plain);
            }
        }
    }

    // The nodes' weights at each point of the contour, and their mean over it: the share's law given the whole table.
    private (double[][] Real, double[][] Imaginary, double[] Posterior) NodeWeights(ShareLaw law, Complex[] transform)
    {
        var turns = law.Turns(_contour.Step);
        var terms = Array.ConvertAll(law.Weights, weight => (Complex)weight);
        var real = new double[Points][];
        var imaginary = new double[Points][];
        var posterior = new double[terms.Length];
        for (var point = 0; point < Points; point++)
        {
            var scale = Complex.Reciprocal(transform[point]);
            real[point] = new double[terms.Length];
            imaginary[point] = new double[terms.Length];
            for (var node = 0; node < terms.Length; node++)
            {
                var weight = terms[node] * scale;
                real[point][node] = weight.Real;
                imaginary[point][node] = weight.Imaginary;
                posterior[node] += (_contour.Weights[point] * weight).Real;
                terms[node] *= turns[node];
            }
        }

        return (real, imaginary, posterior);
    }

    // Writes ∂ ln f/∂ε at each node, and returns the mean of the second derivative.
    private double FillScores(
        IEnumerable<SpeciesPattern.Cluster> clusters,
        ShareLaw law,
        double[] posterior,
        Span<double> scores
    )
    {
        double second = 0;
        foreach (var (group, count, cells) in clusters)
        {
            for (var node = 0; node < scores.Length; node++)
            {
                var inverse = 1 / law.Shares[node];
                var (slope, curvature) = Kinship.Derivatives(_contour.Epsilons[group] * inverse, count);
                scores[node] += cells * slope * inverse;
                second += cells * curvature * inverse * inverse * posterior[node];
            }
        }

        return second;
    }

    private void Add(TableDerivatives part)
    {
        for (var row = 0; row < Gradient.Length; row++)
        {
            Gradient[row] += part.Gradient[row];
            for (var column = 0; column <= row; column++)
            {
                Hessian[row, column] += part.Hessian[row, column];
            }

            for (var point = 0; point < Points; point++)
            {
                _scores[row, point] += part._scores[row, point];
            }
        }
    }

    private void AddSampleSizes()
    {
        foreach (var (size, group) in _contour.Table.Sizes.Zip(_contour.Table.Groups))
        {
            if (group != GroupedTable.NoGroup)
            {
                var (slope, curvature) = Kinship.Derivatives(_contour.Epsilons[group], size);
                Gradient[group] -= slope;
                Hessian[group, group] -= curvature;
            }
        }
    }

    // Adds θ's own terms, and the scores' mean and covariance along the contour. So far only the lower triangle is set.
    private void Finish()
    {
        var theta = _contour.Theta;
        var last = Gradient.Length - 1;
        for (var point = 0; point < Points; point++)
        {
            _scores[last, point] = -theta * _contour.LogRatio(point);
        }

        var means = new double[Gradient.Length];
        for (var row = 0; row <= last; row++)
        {
            means[row] = Along(point => _scores[row, point]);
            Gradient[row] += means[row];
            for (var column = 0; column <= row; column++)
            {
                var product = Along(point => _scores[row, point] * _scores[column, point]);
                Hessian[row, column] += product - means[row] * means[column];
                Hessian[column, row] = Hessian[row, column];
            }
        }

        // θ(ψ(θ) − ln w), and θ²ψ′(θ).
        Gradient[last] += theta * (Stirling.RestSlope(theta) - Precise.Log1P((_contour.W - theta) / theta)) - 0.5;
        Hessian[last, last] += Gradient[last] + theta + 0.5 + theta * theta * Stirling.ExactRestCurvature(theta);
        Gradient[last] += _contour.Table.Richness;
    }

    private double Along(Func<int, Complex> value)
    {
        double mean = 0;
        for (var point = 0; point < Points; point++)
        {
            mean += (_contour.Weights[point] * value(point)).Real;
        }

        return mean;
    }
}
