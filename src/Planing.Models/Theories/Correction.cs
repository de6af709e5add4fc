namespace Planing.Models.Theories;

/// <summary>Which of Shuford's two terms a correction acts through.</summary>
internal enum Part
{
    Linear,
    Crossflow,
}

/// <summary>Products of sin β, sin²τ and A/(1 + A), each of which lies between 0 and 1.</summary>
internal enum Factor
{
    One,
    Deadrise,
    Trim,
    Aspect,
    DeadriseTrim,
    TrimAspect,
    DeadriseAspect,
}

internal readonly record struct Term(Part Part, Factor Factor)
{
    public override string ToString() =>
        (Part == Part.Linear ? "(1 − x)" : "x")
        + new[] { "", "·sin β", "·sin²τ", "/(1 + λ)", "·sin β·sin²τ", "·sin²τ/(1 + λ)", "·sin β/(1 + λ)" }[(int)Factor];
}

/// <summary>The value of every term at one condition.</summary>
internal readonly struct Features
{
    private readonly double _share,
        _deadrise,
        _trim,
        _aspect;

    public Features(in Condition condition)
    {
        var terms = new ShufordTerms(condition);
        _share = 1 - terms.Linear / (terms.Linear + Section.SharpCrossflow * terms.Crossflow);
        (_deadrise, _trim, _aspect) = (condition.Section.SinDeadrise, 1 - 1 / (1 + terms.TanTrim * terms.TanTrim), 1 / (1 + condition.LengthBeam));
    }

    public double this[Term term] =>
        (term.Part == Part.Linear ? 1 - _share : _share)
        * term.Factor switch
        {
            Factor.One => 1,
            Factor.Deadrise => _deadrise,
            Factor.Trim => _trim,
            Factor.Aspect => _aspect,
            Factor.DeadriseTrim => _deadrise * _trim,
            Factor.TrimAspect => _trim * _aspect,
            _ => _deadrise * _aspect,
        };
}

/// <summary>A sum of terms, squeezed so that it is smooth and never changes a result by more than a fifth.</summary>
internal sealed record Correction(Term[] Terms, double[] Coefficients)
{
    public const double Bound = 0.2;

    public static Correction None { get; } = new([], []);

    public double Factor(in Features features)
    {
        var sum = 0.0;
        for (var i = 0; i < Terms.Length; i++)
        {
            sum += Coefficients[i] * features[Terms[i]];
        }

        return 1 + Bound * Tanh(sum / Bound);
    }
}
