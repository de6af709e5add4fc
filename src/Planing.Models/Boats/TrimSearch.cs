namespace Planing.Models;

/// <summary>
/// The balance as a function of trim alone. The center of pressure nearly fixes the wetted length, so at each trim the
/// moment is closed first, and what is left is the excess of lift over weight.
/// </summary>
internal struct TrimSearch(BoatForces forces) : IFunction
{
    /// <summary>The force and moment that may be left over, as shares of the weight and of weight times LCG.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>The lcp/lm that the search starts from; the theories give ⅓ to ⅞.</summary>
    private const double UsualCenter = 0.7;

    /// <summary>The wetted lengths that are tried, as multiples of lcg. Friction and thrust move lp little from it.</summary>
    private const double Shortest = 0.01,
        Longest = 10;

    private LengthSearch _length = new(forces);

    /// <summary>Whether the moment closed at the last trim tried.</summary>
    public bool MomentClosed { get; private set; }

    public readonly bool IsSpent => _length.Forces.IsSpent;

    /// <summary>Whether the model gives a center of pressure at the first of these trims at which it answers at all.</summary>
    public bool ModelAnswers(ReadOnlySpan<double> trims)
    {
        foreach (var trim in trims)
        {
            if (_length.Forces.Predict(Angle.FromDegrees(trim), _length.Forces.Lcg / UsualCenter) is { } prediction)
            {
                return prediction.CenterOfPressure is not null;
            }
        }

        return false;
    }

    /// <summary>The excess of lift at a trim in degrees. Where the moment cannot close, it is that at the nearest length tried.</summary>
    public double At(double x)
    {
        var lcg = _length.Forces.Lcg;
        var guess = MomentClosed ? _length.Last.Length : lcg / UsualCenter;
        _length.Forces.SetTrim(Angle.FromDegrees(x));
        MomentClosed = Root.Find(ref _length, Shortest * lcg, Longest * lcg, guess, UsualCenter / lcg);
        return Abs(_length.Last.Excess) <= Tolerance ? 0 : _length.Last.Excess;
    }

    /// <summary>The balance between two trims at which the excess has opposite signs.</summary>
    public BalanceResult Between(double low, double lowExcess, double high, double highExcess)
    {
        var slope = (highExcess - lowExcess) / (high - low);
        if (!Root.Find(ref this, low, high, low - lowExcess / slope, slope))
        {
            return BalanceResult.Failed(double.IsNaN(_length.Last.Excess) ? BalanceFailure.NoAnswer : BalanceFailure.NotConverged);
        }

        return MomentClosed ? _length.Forces.Describe(_length.Last) : BalanceResult.Failed(BalanceFailure.MomentOpen);
    }

    /// <summary>The moment as a function of wetted length, at one trim.</summary>
    private struct LengthSearch(BoatForces forces) : IFunction
    {
        /// <summary>Far from the balance a rough length serves: this much error in the moment cannot turn the excess's sign.</summary>
        private const double Rough = 0.05;

        public BoatForces Forces = forces;

        public Imbalance Last { get; private set; }

        public double At(double x)
        {
            Last = Forces.At(x);

            // The square keeps the search for the trim converging as fast as it would on exact lengths.
            var enough = Max(Tolerance, Rough * Min(Last.Excess * Last.Excess, 1));
            return Abs(Last.Moment) <= enough ? 0 : Last.Moment;
        }
    }
}
