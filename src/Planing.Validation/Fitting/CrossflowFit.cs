using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>What an interval for C rests on.</summary>
internal enum IntervalBasis
{
    None,
    StatedAccuracies,
    ScatterBetweenTrims,
}

/// <summary>C from one series alone, and the error on it of a fit to the others.</summary>
internal sealed record TrimFit(Series Series, int Count, double Crossflow, double? HeldOutRms);

/// <summary>A row that pulls the fit: its error, and C without it.</summary>
internal sealed record InfluentialRow(Point Point, double Error, double CrossflowWithout);

/// <summary>A further run, and the width that the interval should then have, as a share of its present one.</summary>
internal sealed record NextRun(double TrimDeg, double LengthBeam, double? WidthRatio);

/// <summary>A published value of C, and whether the interval holds it.</summary>
internal sealed record KnownSection(string Name, double Crossflow, bool? WithinInterval);

/// <summary>The crossflow coefficient of Shuford's equation 20, as a set of runs gives it.</summary>
internal sealed record CrossflowFit
{
    public required double Crossflow { get; init; }

    /// <summary>95 %.</summary>
    public required Interval? Interval { get; init; }

    public required IntervalBasis Basis { get; init; }

    public required IReadOnlyList<FitRow> Rows { get; init; }

    /// <summary>The C that the section had before: its published one, or else 4/3.</summary>
    public required double Before { get; init; }

    public required IReadOnlyList<TrimFit> Trims { get; init; }

    public required double? HeldOutRms { get; init; }

    /// <summary>Null where the runs cannot tell.</summary>
    public required bool? ConstantOverTrim { get; init; }

    public required bool? ConstantOverLength { get; init; }

    public required bool? ConstantOverDeadrise { get; init; }

    /// <summary>Whether the interval rests on stated accuracies that say nothing of trim.</summary>
    public required bool OmitsTrimError { get; init; }

    /// <summary>Crossflow's share of the lift, with sharp chines.</summary>
    public required double Share { get; init; }

    public required IReadOnlyList<InfluentialRow> InfluentialRows { get; init; }

    public required NextRun? Next { get; init; }

    public IReadOnlyList<Message> Warnings { get; init; } = [];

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
