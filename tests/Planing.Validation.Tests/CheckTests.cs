using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class CheckTests
{
    [Theory]
    [InlineData("trim,cv,lc_b,lm_b,lk_b,cl_area,cl_beam\n12,18,5.60,5.65,5.68,0.103,0.532", "redundancy", "0.582")]
    [InlineData("trim,cv,lm_b,cl_area,cl_beam\n12,18,5.65,0.103,0.532", "redundancy", null)]
    [InlineData("trim,cv,lm_b,cl_area,c_delta\n12,18.00,4.06,0.1150,95.64", "redundancy", "75.64")]
    [InlineData("trim,cv,lm_b,aspect_ratio,cl_area\n12,18,4.000,0.8500,0.115", "redundancy", "0.2500")]
    [InlineData("trim,cv,lc_b,lm_b,lk_b,cl_area\n12,18,4.5,4.0,3.5,0.115", "lengths", null)]
    [InlineData("trim,cv,lm_b,cl_area,cd_area\n18,18,4.06,0.1150,0.0269", "trim", null)]
    [InlineData("trim,cv,lm_b,cl_area,cd_area\n12,18,4.06,0.1150,0.0269\n12,18,5.75,0.1150,0.0269", "duplicate", null)]
    [InlineData("trim,cv,lm_b,cl_area\n12,18,4,1.15", "impossible", null)]
    [InlineData("trim,cv,lm_b,cl_area\n12,18,-4,0.115", "impossible", null)]
    [InlineData("trim,cv,lm_b,cl_area,lcp_lm\n12,18,4,0.115,1.4", "impossible", null)]
    public void EachKindOfFaultIsFound(string table, string kind, string? likely)
    {
        var finding = Assert.Single(Audit.Findings(Data(table)));
        Assert.Equal((kind, likely, table.Count('\n') + 1), (finding.Kind.Id(), finding.Correction?.Corrected, finding.Line));
    }

    [Theory]
    [InlineData(Clean)]
    [InlineData("trim,cv,lm_b,cl_area,cd_area\n2,18,8,0.009,0.0036")]
    [InlineData("trim,cv,lm_b,c_delta,c_r\n4,10,4,2.0,0.30\n4,12,2,2.0,0.30")]
    [InlineData("trim,cv,lm_b,cl_area,cl_beam\n12,18,4.1,0.12,0.47")]
    public void SoundRowsPass(string table) => Assert.Empty(Audit.Findings(Data(table)));

    /// <summary>The figures in the manual come from this snapshot.</summary>
    [Fact]
    [Trait("Kind", "Snapshot")]
    public Task DetectionStudy()
    {
        var random = new Random(1);
        var tables = Dataset
            .Bundled.Where(dataset => dataset.Id.StartsWith("shuford-", StringComparison.Ordinal))
            .Select(SoundRows)
            .ToList();
        var rows = tables.SelectMany(dataset => Enumerable.Range(0, dataset.RowCount).Select(index => (dataset, index))).ToList();
        var trials = Enumerable
            .Range(0, 2000)
            .Select(_ => rows[random.Next(rows.Count)])
            .Select(row => Corrupt(row.dataset, row.index, random))
            .OfType<Trial>()
            .ToList();
        string Line(string name, IReadOnlyCollection<Trial> group) =>
            $"{name}: {group.Count} corruptions, {group.Average(trial => trial.Caught ? 1.0 : 0).Percent(0)} caught, {group.Average(trial => trial.Restored ? 1.0 : 0).Percent(0)} restored exactly, "
            + $"{group.Count(trial => trial.Misled)} with a correction to the wrong cell, {group.Count(trial => trial.Spilled)} with a finding on another row";

        var checkable = trials.FindAll(trial => trial.Field is not (Field.Cv or Field.CenterRatio or Field.Viscosity));
        var lift = trials.FindAll(trial => trial.Field == Field.ClArea && trial.Size > 0.01);
        var noisy = NoisyRows(random);
        var alarms = Audit.Findings(noisy).DistinctBy(finding => finding.Row).Count();
        Assert.True(
            checkable.Count(trial => trial.Caught) > 0.75 * checkable.Count
                && lift.Count(trial => trial.Caught) > 0.98 * lift.Count
                && alarms < 0.01 * noisy.RowCount
        );
        return Verify(
            string.Join(
                '\n',
                [
                    $"{rows.Count} sound rows, with {tables.Sum(table => Audit.Findings(table).Count())} findings",
                    .. trials
                        .GroupBy(trial => trial.Field)
                        .OrderBy(field => field.Key.Rank())
                        .Select(field => Line(field.Key.Info().Name, [.. field])),
                    Line("all columns", trials),
                    Line("columns with redundancy", checkable),
                    Line("cl_area moved by more than 1 %", lift),
                    $"false alarms on synthetic sound rows: {alarms} of {noisy.RowCount}",
                ]
            )
        );
    }

    private sealed record Trial(Field Field, double Size, bool Caught, bool Restored, bool Misled, bool Spilled);

    /// <summary>The rows that need no erratum but for their trim.</summary>
    private static Dataset SoundRows(Dataset dataset)
    {
        var kept = Enumerable
            .Range(0, dataset.RowCount)
            .Except(dataset.Errata.Where(erratum => erratum.Column != "trim_label").Select(erratum => erratum.Row - 1))
            .ToArray();
        var columns = dataset.Table.Columns.Select(data => new ColumnData(
            data.Column,
            Array.ConvertAll(kept, index => data.Values[index]),
            Array.ConvertAll(kept, index => data.Decimals[index])
        ));
        return new(dataset.Id, dataset.Descriptor, new(dataset.Id, [.. columns], kept), null, Origin.File);
    }

    private static Trial? Corrupt(Dataset dataset, int index, Random random)
    {
        var data = dataset.Table.Columns[random.Next(dataset.Table.Columns.Count)];
        var (value, printed) = (data.Values[index], data.Printed(index));
        if (printed == "")
        {
            return null;
        }

        var digits = printed.ToCharArray();
        var places = Enumerable.Range(0, digits.Length).Where(place => digits[place] != '.').ToList();
        var chosen = places[random.Next(places.Count)];
        digits[chosen] = (char)('0' + (digits[chosen] - '0' + random.Next(1, 10)) % 10);
        var corrupted = data.Values[index] = double.Parse(digits, provider: null);
        var findings = Audit.Findings(dataset).ToLookup(finding => finding.Row == index + 1);
        data.Values[index] = value;
        var corrections = findings[true].Select(finding => finding.Correction).OfType<Erratum>().ToList();
        return new(
            data.Column.Field,
            Math.Abs(corrupted / value - 1),
            findings[true].Any(),
            corrections.Exists(fix => fix.Column == data.Column.Name && fix.Corrected == printed),
            corrections.Exists(fix => fix.Column != data.Column.Name),
            findings[false].Any()
        );
    }

    /// <summary>Synthetic tables like Shuford's, with his stated errors and his printed digits, and no misprint.</summary>
    private static Dataset NoisyRows(Random random)
    {
        double Error(double limit) => limit * (2 * random.NextDouble() - 1);

        var rows = Enumerable
            .Range(0, 2000)
            .Select(index =>
            {
                var (trim, length) = (8 + index / 8 % 14 * 2, 1 + index % 8 * 0.9 + random.NextDouble() * 0.5);
                var actual = At(trim + Error(0.15), length);
                var pounds = 0.971 * 59 * 59 / 9 * length;
                var lift = ShufordLift(actual) + Error(5) / pounds;
                var drag =
                    ShufordLift(actual) * Math.Tan(actual.Trim.Radians) + Schoenherr.Friction(59 * length / 3 / 1.7e-5) + Error(3) / pounds;
                return new[]
                {
                    trim,
                    length - 0.05 + Error(0.02),
                    length,
                    length + 0.025 + Error(0.02),
                    lift,
                    lift * length,
                    drag,
                    drag * length,
                };
            })
            .ToList();
        Field[] fields =
        [
            Field.Trim,
            Field.ChineBeam,
            Field.LengthBeam,
            Field.KeelBeam,
            Field.ClArea,
            Field.ClBeam,
            Field.CdArea,
            Field.CdBeam,
        ];
        return Data(
            Flat with
            {
                Cv = 18,
                Beam = "4in",
                Viscosity = "1.7e-5ft2/s",
            },
            [
                .. fields
                    .Select((field, column) => column < 4 ? 2 : 3)
                    .Select(
                        (decimals, column) => (fields[column], rows.Select(row => Math.Round(row[column], decimals)).ToArray(), decimals)
                    ),
            ]
        );
    }
}
