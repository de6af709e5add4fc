using MathNet.Numerics.Integration;

namespace Planing.Models.Theories;

/// <summary>The steady form of Zarnick's (1978) theory: the bottom as a row of wedges, each entering the water on its own.</summary>
/// <param name="buoyancyShare">a, the share of the hydrostatic force that is counted.</param>
/// <param name="momentShare">m, the same for its moment.</param>
/// <param name="fadeLengthPerCv">How far ahead of the transom Garme's factor fades the pressure, in beams over CV; 0 for no factor.</param>
internal sealed class StripTheory(double buoyancyShare, double momentShare, double fadeLengthPerCv)
{
    public const string Equations = """
        CL·λ = 2·(cos τ·∫f + a·∫s); lcp = (∫f·x′ + m·∫s·x′)/(∫f + a·∫s)
        f = sin τ·cos τ·(π/2)·d(c²)/dx + cos β·c·sin²τ; on a flat plate the first term is all at x = 0
        s = (the section's area under the depth x·tan τ, with upright sides)/CV²
        c = min(x/(2d), ½), the wetted half-beam, with d = tan β/(π·tan τ)
        x runs aft, in beams, from where the keel enters to lk = λ + d/2; x′ = lk − x
        """;

    public const string Caveats =
        "Its author may have checked it against Fridsma's runs, so its scores on them are marked in-sample. On a V it takes the "
        + "keel to be wetted tan β/(π·tan τ) beams further than the chine, even where both were measured. Shuford's runs, at "
        + "trims of 12° and more, show a smaller difference.";

    /// <summary>Fridsma's runs, against which both authors may have checked their theories.</summary>
    public static IReadOnlyList<string> Data { get; } = ["fridsma"];

    // Each stretch is a cubic times a smooth factor, which six points integrate to 1e-4 or better.
    private readonly GaussLegendreRule _rule = new(0, 1, 6);

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning || condition.SpeedCoefficient is not { } cv)
        {
            return null;
        }

        var bottom = new Bottom(condition, fadeLengthPerCv > 0 ? fadeLengthPerCv * cv : 0);

        // The forces have a kink where the spray root wets the chines, and another where the still surface passes them.
        var sums = Integrate(bottom, 0, bottom.ChinesWet)
            + Integrate(bottom, bottom.ChinesWet, bottom.ChinesUnder)
            + Integrate(bottom, bottom.ChinesUnder, bottom.Keel)
            + bottom.LeadingEdge();

        var buoyancy = buoyancyShare * sums.Volume / (cv * cv);
        var normal = sums.Force + buoyancy;
        var moment = sums.ForceMoment + momentShare * sums.VolumeMoment / (cv * cv);
        var λ = condition.LengthBeam;
        return new(2 * (bottom.CosTrim * sums.Force + buoyancy) / λ, CenterOfPressure: normal > 0 ? moment / normal / λ : null);
    }

    /// <summary>In two stretches, since at a low speed the transom factor does all its falling in a short one.</summary>
    private Sums Integrate(in Bottom bottom, double from, double to)
    {
        to = Min(to, bottom.Keel);
        if (from >= to)
        {
            return default;
        }

        var fade = Clamp(bottom.FadeBegins, from, to);
        return Gauss(bottom, from, fade) + Gauss(bottom, fade, to);
    }

    private Sums Gauss(in Bottom bottom, double from, double to)
    {
        Sums sums = default;
        var length = to - from;
        if (length == 0)
        {
            return sums;
        }

        for (var i = 0; i < _rule.Order; i++)
        {
            sums += bottom.Strip(from + length * _rule.GetAbscissa(i), length * _rule.GetWeight(i));
        }

        return sums;
    }

    /// <summary>∫f and the displaced volume, with their moments about the transom.</summary>
    private readonly record struct Sums(double Force, double ForceMoment, double Volume, double VolumeMoment)
    {
        public static Sums operator +(Sums a, Sums b) =>
            new(a.Force + b.Force, a.ForceMoment + b.ForceMoment, a.Volume + b.Volume, a.VolumeMoment + b.VolumeMoment);
    }

    /// <summary>The wetted bottom. Places are in beams, aft from where the keel enters.</summary>
    private readonly struct Bottom
    {
        private readonly Section _section;
        private readonly double _sinTrim,
            _fadeLength;

        public Bottom(in Condition condition, double fadeLength)
        {
            (_section, _fadeLength) = (condition.Section, fadeLength);
            (_sinTrim, CosTrim) = SinCos(condition.Trim.Radians);
            ChinesWet = PurePlaning.KeelLessChine(_sinTrim / CosTrim, _section.TanDeadrise);
            Keel = condition.LengthBeam + ChinesWet / 2;
        }

        public double CosTrim { get; }

        public double ChinesWet { get; }

        public double ChinesUnder => PI / 2 * ChinesWet;

        public double Keel { get; }

        /// <summary>Ahead of here the transom factor is within 1e-4 of 1.</summary>
        public double FadeBegins => Keel - 2 * _fadeLength;

        public Sums Strip(double x, double width)
        {
            var (d, tanβ) = (ChinesWet, _section.TanDeadrise);
            var halfBeam = x < d ? x / (2 * d) : 0.5;
            var addedMass = x < d ? _sinTrim * CosTrim * PI / 2 * halfBeam / d : 0;
            var crossflow = _section.CosDeadrise * halfBeam * _sinTrim * _sinTrim;
            var depth = x * _sinTrim / CosTrim;
            var area = x < ChinesUnder ? depth * depth / tanβ : depth - tanβ / 4;
            return Faded(x, (addedMass + crossflow) * width, area * width);
        }

        /// <summary>A flat plate takes up all its added mass, (π/2)·c² with c = ½, as it enters.</summary>
        public Sums LeadingEdge() => ChinesWet == 0 ? Faded(0, _sinTrim * CosTrim * PI / 8, 0) : default;

        private Sums Faded(double x, double force, double volume)
        {
            var lever = Keel - x;
            var factor = _fadeLength > 0 ? Tanh(2.5 * lever / _fadeLength) : 1;
            return new(factor * force, factor * force * lever, factor * volume, factor * volume * lever);
        }
    }
}
