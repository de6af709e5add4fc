using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>What an interval for C rests on.</summary>
internal enum IntervalBasis
{
    None,
    StatedAccuracies,
    ScatterBetweenTrims,
}

/// <summary>The C that one series gives alone, and the RMS error on that series when C is fitted to the other series.</summary>
internal sealed record TrimFit(Series Series, int Count, double Crossflow, double? HeldOutRms);

/// <summary>A row that pulls the fit, with its relative error in lift and the C that the other rows give.</summary>
internal sealed record InfluentialRow(Point Point, double Error, double CrossflowWithout);

/// <summary>A further run to make, and the expected width of the interval after it, as a share of the present width.</summary>
internal sealed record NextRun(double TrimDeg, double LengthBeam, double? WidthRatio);

/// <summary>A published value of C, and whether the interval holds it.</summary>
internal sealed record KnownSection(string Name, double Crossflow, bool? WithinInterval);

/// <summary>The crossflow coefficient of Shuford's equation 20, as a set of runs gives it.</summary>
internal sealed record CrossflowFit
{
    public required double Crossflow { get; init; }

    /// <summary>The 95 % confidence interval of C; null if the runs give none.</summary>
    public required Interval? Interval { get; init; }

    public required IntervalBasis Basis { get; init; }

    public required IReadOnlyList<FitRow> Rows { get; init; }

    /// <summary>The C that the section had before the fit: its stated or published value, or else 4/3.</summary>
    public required double Before { get; init; }

    public required IReadOnlyList<TrimFit> Trims { get; init; }

    public required double? HeldOutRms { get; init; }

    /// <summary>Whether C is the same at every trim. Like the next two, it is null where the runs cannot tell.</summary>
    public required bool? ConstantOverTrim { get; init; }

    public required bool? ConstantOverLength { get; init; }

    public required bool? ConstantOverDeadrise { get; init; }

    /// <summary>Whether the interval rests on stated accuracies that say nothing of trim.</summary>
    public required bool OmitsTrimError { get; init; }

    /// <summary>Whether the fit uses stated accuracies that say nothing of lift.</summary>
    public required bool OmitsLiftError { get; init; }

    /// <summary>Crossflow's share of the lift, with sharp chines.</summary>
    public required double Share { get; init; }

    public required IReadOnlyList<InfluentialRow> InfluentialRows { get; init; }

    public required NextRun? Next { get; init; }

    public IReadOnlyList<Message> Warnings => [.. FitWarnings.AboutInput(this), .. FitWarnings.AboutResult(this)];

    public required double RmsBefore { get; init; }

    public required double RmsAfter { get; init; }

    public IReadOnlyList<KnownSection> Known =>
        [
            Compare("sharp chines", Section.SharpCrossflow),
            Compare("chines rounded to Shuford's smaller radius", 1.20),
            Compare("chines rounded to Shuford's larger radius", 1.15),
            Compare("20° V with chine flare", Section.FlaredCrossflow),
        ];

    public bool? DiffersFromSharp => !Known[0].WithinInterval;

    private KnownSection Compare(string name, double crossflow) => new(name, crossflow, Interval?.Contains(crossflow));
}
