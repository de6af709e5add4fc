using Planing.Validation.Checking;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>The runs that are to correct a theory for a boat, screened once, and what the user should be told about them.</summary>
/// <param name="IsSeaTrial">Whether the runs are of the whole boat, with its roughness, air and tabs. If not, they are of the bare hull.</param>
internal sealed record OwnRuns(bool IsSeaTrial)
{
    private const int MostReasons = 8;

    public List<BoatRow> Rows { get; } = [];

    /// <summary>Warnings about the input.</summary>
    public List<Message> Warnings { get; } = [];

    /// <summary>Sentences for the answer itself, on what the runs were taken to be.</summary>
    public List<Message> Assumptions { get; } = [];

    /// <summary>The datasets that have already drawn a warning that every theory is far off.</summary>
    public HashSet<Dataset> FarOff { get; } = [];

    /// <summary>Screens tank runs of the bare hull.</summary>
    /// <exception cref="InputException">A dataset has no run that can be used.</exception>
    public static OwnRuns FromTank(IReadOnlyList<Dataset> datasets, Boat boat, CancellationToken cancellation)
    {
        var own = new OwnRuns(IsSeaTrial: false);
        var pool = PooledRuns.Of(datasets, cancellation);
        own.Warnings.AddRange([.. InputWarnings.Of(datasets), .. pool.Warnings]);
        var points = pool.Points.ToLookup(point => point.Dataset);
        foreach (var dataset in datasets)
        {
            own.AddTankRuns(dataset, [.. points[dataset]], boat);
        }

        return own;
    }

    /// <summary>Adds one dataset's runs, and warns if they are plainly of another hull.</summary>
    public void Add(Dataset dataset, IReadOnlyList<BoatRow> rows, Boat boat)
    {
        Rows.AddRange(rows);
        if (rows.Count > 0 && HullDifferences.Of(rows, boat).ToList() is [_, ..] differences)
        {
            Warnings.Add($"{dataset.Table.Name}: its runs differ plainly from this boat, so their correction may not hold: {string.Join("; ", differences)}");
        }
    }

    private void AddTankRuns(Dataset dataset, List<Point> points, Boat boat)
    {
        var (name, rows) = (dataset.Table.Name, Screen.FreeRunning(points));
        if (rows.Length == 0 && !points.Exists(point => point.IsCopy))
        {
            throw new InputException($"{name}: it has no free-running run from CV 1 up, so there is nothing to align to. Check its speeds and beam.");
        }

        Warnings.AddRange(LooseFile.Warnings(dataset, points));
        foreach (var warning in Scoring.FarOff.Warnings(dataset, points))
        {
            Warnings.Add(warning);
            FarOff.Add(dataset);
        }

        if (TrialColumns.PowerColumn(dataset.Table) is { } power)
        {
            Warnings.Add($"{name}: the power in {Words.Quote(power)} is not used. If this is a sea trial of the whole boat, give it with {Setting.Trial} instead");
        }

        var unusable = points.Where(point => point is { FreeRunning: null, IsCopy: false });
        var byReason = unusable.GroupBy(point => point.Reason, point => point.Row).ToList();
        foreach (var unused in byReason.Take(MostReasons))
        {
            Warnings.Add($"{name}: the answer is not aligned to row {Words.Runs(unused)} ({unused.Key})");
        }

        if (byReason.Count > MostReasons)
        {
            var others = Words.Runs(byReason.Skip(MostReasons).SelectMany(unused => unused));
            Warnings.Add($"{name}: the answer is not aligned to row {others} either; validating the file gives each row's reason");
        }

        if (Array.Exists(rows, row => MayCountRoughnessTwice(row, boat)))
        {
            Warnings.Add(
                $"{name}: its runs are of the boat's size but count as a smooth, bare hull, so roughness and air are added to what they measured. "
                    + $"If they are runs of the whole boat, give them with {Setting.Trial} instead; if this boat is a tank model, give {Setting.NoAllowance}"
            );
        }

        Add(dataset, rows, boat);
    }

    private static bool MayCountRoughnessTwice(BoatRow row, Boat boat) =>
        double.IsFinite(row.DragWeight) && BoatCase.AreSame(row.Boat.Beam, boat.Beam) && row.Boat.Allowance < boat.Allowance;
}
